// The types of the options `messages` and `styles`. The entries themselves are in `english/`.
import type { LATER_KEYS, english } from '../english/index.js';
import type { Env } from './io.js';

/**
 * A whole catalogue, each entry in the form of the English one. The newest entries are optional, so
 * that an older catalogue still compiles. `Required<AllMessages>` demands them too.
 */
export type AllMessages = Omit<typeof english, (typeof LATER_KEYS)[number]> &
  Partial<Pick<typeof english, (typeof LATER_KEYS)[number]>>;

/**
 * The library's words in one language. An entry is a string, or a function of the values that it
 * names. One that is left out is English.
 */
export type Messages = {
  readonly [Key in keyof AllMessages]?:
    | string
    | ((typeof english)[Key] extends string ? () => string : (typeof english)[Key])
    | undefined;
};

/** Picks the catalogue for one run. With `undefined`, that is English. */
export type MessagesPicker = (run: {
  /** The run's environment. */
  readonly env: Env;
}) => Messages | undefined | Promise<Messages | undefined>;

/** Colours for help and reports. Each function gets a text without its padding. */
export interface Styles {
  /** A section's title in help, with its colon. By default it is bold. */
  readonly heading?: (text: string) => string;
  /** A command's names in help. By default they are cyan in a list. */
  readonly command?: (text: string) => string;
  /** A flag's or variable's names in help. By default they are cyan in a list. */
  readonly flag?: (text: string) => string;
  /** Each `<name>` that help writes. */
  readonly argument?: (text: string) => string;
  /** The facts in brackets after a description, such as a default. */
  readonly note?: (text: string) => string;
  /** The first line of an error. */
  readonly error?: (text: string) => string;
  /** The first line of a warning. */
  readonly warning?: (text: string) => string;
}
