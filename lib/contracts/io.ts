/** Where text goes: a Node stream, or anything else with `write`. */
export interface Writer {
  /** Takes the next piece of text. */
  write(text: string): void;
  /** True when it is a terminal. */
  readonly isTTY?: boolean | undefined;
  /** The width that help wraps to. */
  readonly columns?: number | undefined;
}

/** Where input comes from: a Node stream, or any other async iterable of chunks. */
export interface Reader extends AsyncIterable<string | Uint8Array> {
  /** True when it is a terminal. */
  readonly isTTY?: boolean | undefined;
}

/** Environment variables by name. */
export type Env = Readonly<Record<string, string | undefined>>;
