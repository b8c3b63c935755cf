/** The most commanders on one path, the root included. */
export const MAX_DEPTH = 256;

/** The longest word that is echoed whole or compared for typos. */
export const MAX_WORD = 200;

/** The longest usage error or warning that is printed whole. */
export const MAX_MESSAGE = 2000;
