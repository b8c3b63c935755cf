import { realpath, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { phrase } from '../../english/multicall.js';
import { errorOf } from '../../model/diagnosis.js';
import type { Invocation } from './process.js';

/** The running program, as a file to link to. */
export interface Program {
  /** Its path, with links resolved. */
  readonly file: string;
  /** The folder that it was started from, which may hold only a link to it. */
  readonly folder: string;
  /** The executable that runs it, unless it is one itself. */
  readonly runtime?: string;
}

export async function locateProgram(started: Invocation): Promise<Program> {
  const { startedPath = '', executable } = started;
  const real = await realpath(startedPath).catch(() => undefined);
  if (started.isCompiled) {
    const file = await realpath(executable);
    // A bare name was found through PATH, and a parent process can pass any name at all.
    const isPath = startedPath !== basename(startedPath) && real === file;
    return { file, folder: dirname(isPath ? startedPath : file) };
  }
  if (!startedPath || !real || !(await stat(real)).isFile()) {
    throw errorOf(Error, phrase('noProgramFile'));
  }
  return { file: real, folder: dirname(startedPath), runtime: executable };
}
