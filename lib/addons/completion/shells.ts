// What the scripts and the answers agree on. Users save the scripts, so no mark can ever change.

export const SHELLS = ['bash', 'zsh', 'fish', 'powershell'] as const;
export type ShellName = (typeof SHELLS)[number];

// These set a reply apart from all else that the program prints.
export const BEGIN = ':reply-begin:';
export const END = ':reply-end:';
