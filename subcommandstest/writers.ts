import type { Writer } from 'subcommands';

/** A writer that keeps what it is given. */
export class BufferWriter implements Writer {
  /** All that was written so far. */
  text = '';
  /** Whether it poses as a terminal. */
  readonly isTTY: boolean | undefined;
  /** The width that it claims. */
  readonly columns: number | undefined;
  readonly #chunks: (string | Uint8Array)[] = [];
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(terminal: Pick<Writer, 'isTTY' | 'columns'> = {}) {
    this.isTTY = terminal.isTTY;
    this.columns = terminal.columns;
  }

  /** All that was written so far, as bytes. */
  get bytes(): Uint8Array {
    return new Uint8Array(Buffer.concat(this.#chunks.map((chunk) => Buffer.from(chunk))));
  }

  /** Appends text or bytes. In `text`, bytes count as UTF-8. */
  write(chunk: string | Uint8Array): void {
    // A copy, because the caller may fill its buffer again.
    this.#chunks.push(typeof chunk === 'string' ? chunk : new Uint8Array(chunk));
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
