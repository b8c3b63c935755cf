// In raw mode a terminal sends no signal for Ctrl-C or Ctrl-Z, so a prompt has to.
import { ExitError, type Reader } from 'subcommands';
import { nodeModule } from './process.js';

type Terminal = Reader & { fd?: number; _handle?: { fd?: number } };

/** Whether a reader is a terminal of the system's, and not one that a test has made. */
export const isRealTerminal = (reader: Reader) =>
  Boolean(reader.isTTY) && 'setRawMode' in reader && descriptorOf(reader) !== undefined;

const descriptorOf = ({ fd, _handle }: Terminal) => fd ?? _handle?.fd;

/**
 * Sends the signal as the terminal would have: to the whole job, so that a shell's loop stops too.
 * From any other terminal than its own, only a process that has it for stdin gets the signal.
 */
function signalFrom(reader: Reader, signal: 'SIGINT' | 'SIGTSTP'): void {
  if (!isRealTerminal(reader) || process.platform === 'win32') return;
  if (isControlling(descriptorOf(reader)!)) process.kill(0, signal);
  else if (descriptorOf(reader) === 0) process.kill(process.pid, signal);
}

/** Ends a question after Ctrl-C. A listener for the signal gets it first, within two turns of the event loop. */
export async function interrupt(reader: Reader): Promise<never> {
  signalFrom(reader, 'SIGINT');
  if (isRealTerminal(reader)) await new Promise((done) => setImmediate(() => setImmediate(done)));
  throw new ExitError(130);
}

/** Stops the job at Ctrl-Z, and returns when it goes on. The shell gets the terminal in its usual mode. */
export function suspend(terminal: Reader & { setRawMode?(isRaw: boolean): unknown }): void {
  terminal.setRawMode?.(false);
  signalFrom(terminal, 'SIGTSTP');
  terminal.setRawMode?.(true);
}

function isControlling(descriptor: number): boolean {
  try {
    const { fstatSync, statSync } = nodeModule('node:fs');
    // The device of a pipe is 0, as is that of a process without a terminal.
    const { rdev } = fstatSync(descriptor);
    return rdev !== 0 && (rdev === statSync('/dev/tty').rdev || rdev === controllingDevice());
  } catch {
    return false;
  }
}

function controllingDevice(): number {
  const { readFileSync, statSync } = nodeModule('node:fs');
  if (process.platform === 'linux') {
    // The fifth field after the program's name, which may itself hold spaces.
    return Number(readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1)!.split(' ')[4]);
  }
  const { execFileSync } = process.getBuiltinModule('node:child_process');
  const name = execFileSync('ps', ['-o', 'tty=', '-p', `${process.pid}`], { encoding: 'utf8' });
  return statSync(`/dev/${name.trim()}`).rdev;
}
