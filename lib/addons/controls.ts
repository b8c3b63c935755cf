/** A character that a terminal or shell would obey instead of showing. */
export const CONTROL = /[\0-\x1f\x7f-\x9f]/;

/** Writes out each control character other than tab, as `\x1b`. */
export function escapeControls(text: string): string {
  return text.replace(new RegExp(CONTROL, 'g'), (control) =>
    control === '\t' ? control : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Drops the codes that set a colour or weight. */
export function withoutColor(text: string): string {
  return text.replace(/\x1b\[[\d;:]*m/g, '');
}
