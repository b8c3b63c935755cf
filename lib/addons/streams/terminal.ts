import { EventEmitter } from 'node:events';
import { type Direction, clearLine, clearScreenDown, cursorTo, moveCursor } from 'node:readline';
import type { Writable } from 'node:stream';
import type { WriteStream } from 'node:tty';
import type { Writer } from 'subcommands';

type Done = () => void;

// For a writer that only poses as a terminal, and does not say.
const DEFAULTS = { columns: 80, rows: 24, colorDepth: 4 };

/** Gives the stream the writer's size and, on a terminal, all that a `tty.WriteStream` adds. */
export function mirrorTerminal(stream: Writable, writer: Writer): void {
  const terminal = writer as Partial<WriteStream>;
  const size = (name: 'columns' | 'rows') =>
    terminal[name] ?? (writer.isTTY ? DEFAULTS[name] : undefined);
  // Getters, because a terminal can be resized.
  Object.defineProperties(stream, {
    isTTY: { get: () => writer.isTTY },
    columns: { get: () => size('columns') },
    rows: { get: () => size('rows') },
  });
  if (writer instanceof EventEmitter) forwardResize(writer, stream);
  // A pipe lacks these methods, and some libraries tell it from a terminal by that.
  if (!writer.isTTY) return;
  Object.assign(stream, {
    cursorTo: (x: number, y?: number, done?: Done) => cursorTo(stream, x, y, done),
    moveCursor: (dx: number, dy: number, done?: Done) => moveCursor(stream, dx, dy, done),
    clearLine: (direction: Direction, done?: Done) => clearLine(stream, direction, done),
    clearScreenDown: (done?: Done) => clearScreenDown(stream, done),
    getWindowSize: () => [size('columns'), size('rows')],
    getColorDepth: terminal.getColorDepth?.bind(writer) ?? (() => DEFAULTS.colorDepth),
    hasColors:
      terminal.hasColors?.bind(writer) ??
      ((count?: unknown) => typeof count !== 'number' || count <= 2 ** DEFAULTS.colorDepth),
  });
}

/** Only while somebody listens, or every stream would leave a listener on the process's stdout. */
function forwardResize(from: EventEmitter, to: EventEmitter): void {
  const forward = () => to.emit('resize');
  const isUnheard = (event: unknown) => event === 'resize' && !to.listenerCount('resize');
  to.on('newListener', (event) => isUnheard(event) && from.on('resize', forward));
  // A stream does not emit `removeListener` for an event's last listener.
  to.off = to.removeListener = (event: string, listener: (...args: unknown[]) => void) => {
    EventEmitter.prototype.off.call(to, event, listener);
    if (isUnheard(event)) from.off('resize', forward);
    return to;
  };
}
