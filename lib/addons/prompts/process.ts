import type { Reader } from 'subcommands';

/**
 * In raw mode the terminal sends no SIGINT for Ctrl-C, so this does. The program then ends as at any
 * other question, and a shell's loop stops. Any reader but the process's terminal is left alone.
 */
export function passOnInterrupt(reader: Reader): void {
  const isTerminal = 'setRawMode' in reader && reader === process.stdin;
  if (isTerminal && process.platform !== 'win32') process.kill(process.pid, 'SIGINT');
}
