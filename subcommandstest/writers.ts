import type { Writer } from 'subcommands';

/** A writer that keeps what it is given. */
export class BufferWriter implements Writer {
  /** All that was written so far. */
  text = '';
  /** Whether it poses as a terminal. */
  readonly isTTY: boolean | undefined;
  /** The width that it claims. */
  readonly columns: number | undefined;
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(terminal: Pick<Writer, 'isTTY' | 'columns'> = {}) {
    this.isTTY = terminal.isTTY;
    this.columns = terminal.columns;
  }

  /** Appends text, or bytes of UTF-8. */
  write(chunk: string | Uint8Array): void {
    this.text += typeof chunk === 'string' ? chunk : this.#decoder.decode(chunk, { stream: true });
  }

  /** The same as `text`. */
  toString(): string {
    return this.text;
  }
}

/** A writer that throws at every write, for a stream that must stay silent or that is broken. */
export const throwingWriter: Writer = {
  write(text) {
    throw new Error(`unexpected write: ${JSON.stringify(text)}`);
  },
};
