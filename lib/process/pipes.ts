// Ends the program when its output cannot be written, and waits for output that is still on its way.
import { ExitStatus } from '../contracts/errors.js';
import { runPhrase } from '../english/core.js';
import type { Speaker } from '../model/speaker.js';
import { sayIn } from '../shared/phrases.js';
import { printable } from '../shared/text.js';
import { isCleaningUp } from './cleanup.js';
import { REPEAT_MS, isInterrupted } from './signals.js';

type Stream = NodeJS.WriteStream;

const PIPE_CLOSED = 141;

/** The output streams that are known to be open. */
const opened: Stream[] = [];
/** Those that have asked to wait for `drain`. On Bun, nothing else tells that one holds text. */
const full = new Set<Stream>();

/** That of the latest run. */
let speaker: Speaker | undefined;

export function watchOutput(ofRun: Speaker): void {
  const isWatching = speaker !== undefined;
  speaker = ofRun;
  if (isWatching) return;
  watchFromFirstUse('stdout');
  watchFromFirstUse('stderr');
}

/** Opening a stream takes milliseconds, so this waits until anyone, `console` included, does. */
function watchFromFirstUse(name: 'stdout' | 'stderr'): void {
  const original = Object.getOwnPropertyDescriptor(process, name);
  if (!original?.get || !original.configurable) return void watch(name);
  Object.defineProperty(process, name, {
    get() {
      Object.defineProperty(process, name, original);
      return watch(name);
    },
  });
}

/** Ends the program when the stream can no longer be written. */
function watch(name: 'stdout' | 'stderr'): Stream {
  const stream = process[name];
  opened.push(stream);
  const end = (error: NodeJS.ErrnoException) => {
    const isClosed = error.code === 'EPIPE' || error.code === 'ECONNRESET';
    // Ctrl-C ends the pipe's reader too, and the hooks must still finish.
    if (isCleaningUp() || (isClosed && isInterrupted())) return;
    if (isClosed) process.exit(PIPE_CLOSED);
    if (name === 'stdout') process.stderr.write(writeFailure(error));
    process.exit(ExitStatus.Failure);
  };
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  // A loop that never yields would never get the error event.
  stream.write = (...args: unknown[]) => {
    const hasRoom = write(...args);
    if (stream.errored) end(stream.errored);
    if (process.versions.bun && hasRoom === false && !full.has(stream)) {
      full.add(stream.once('drain', () => full.delete(stream)));
    }
    return hasRoom;
  };
  return stream.on('error', end);
}

/** The program must not go on, so a catalogue that is still to be loaded is not waited for. */
function writeFailure({ message }: Error): string {
  const catalogue = speaker!.catalogue();
  const words = runPhrase('cannotWrite', { reason: message });
  return `${printable(sayIn(catalogue instanceof Promise ? undefined : catalogue, words))}\n`;
}

/** The output streams that still hold text. None is opened just to ask it. */
export function unflushedStreams(): Stream[] {
  // `console` keeps a stream that it opened before the run, so only a write under way tells of it.
  const isWriting = process.getActiveResourcesInfo?.().some((name) => name.endsWith('WriteWrap'));
  const streams = isWriting ? [process.stdout, process.stderr] : opened;
  const holdsText = (stream: Stream) => stream.writableLength > 0 || full.has(stream);
  return streams.filter((each) => holdsText(each) && !each.writableCorked && !each.destroyed);
}

/** Waits until the text has been written, or cannot be. After Ctrl-C it waits only a moment. */
export async function flush(streams: readonly Stream[]): Promise<void> {
  for (const stream of streams) {
    await new Promise((done) => {
      if (isInterrupted()) setTimeout(done, REPEAT_MS).unref();
      if (full.has(stream)) stream.once('drain', done).once('error', done);
      else if (stream.writableEnded) stream.once('finish', done).once('error', done);
      // Not `stream.write`, which may be a wrapper that drops the callback.
      else (Object.getPrototypeOf(stream) as Stream).write.call(stream, '', 'utf8', done);
    });
  }
}
