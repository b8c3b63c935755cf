import { DefinitionError, type FileNames, type ValueType } from 'subcommands';
import { phrase } from '../../english/values.js';
import { errorOf } from '../../model/diagnosis.js';
import { expandHome } from '../files.js';
import { nodeModule, platform } from '../process.js';

/** What a path must be. `extensions` only steers completion. */
export interface PathOptions extends FileNames {
  /** Refuses a path that is not there, or not of that `kind`. `-` passes as a file. */
  readonly mustExist?: boolean;
}

/** A file's or folder's path. A leading `~/` is expanded, as no shell does it in `--dir=~/x`. */
export function path(options: PathOptions = {}): ValueType<string> {
  if (typeof options !== 'object') throw new DefinitionError('path', 'write custom(path())');
  const { kind, extensions, mustExist, ...others } = options;
  const [stray] = Object.keys(others);
  if (stray) throw new DefinitionError('path', `it has no option "${stray}"`);
  if (kind !== undefined && kind !== 'file' && kind !== 'directory') {
    throw new DefinitionError('path', 'kind is either "file" or "directory"');
  }
  if (kind === 'directory' && extensions) {
    throw new DefinitionError('path', 'extensions are for files, not for a directory');
  }
  return {
    name: kind === 'directory' ? 'dir' : (kind ?? 'path'),
    fileNames: { kind, extensions },
    isPath: true,
    applyEnv: expandHome,
    parse(text) {
      if (!text) throw errorOf(Error, phrase('emptyPath'));
      // As a file of variables with Windows line ends leaves it. Refused, it is tried again trimmed.
      if (/[\r\n]$/.test(text)) throw errorOf(Error, phrase('lineBreakInPath'));
      // No file's name has one there. `"C:\dir\" --force` arrives as one word, with a quote in it.
      if (text.includes('"') && platform() === 'win32') throw errorOf(Error, phrase('quoteInPath'));
      const path = expandHome(text, {});
      const isStdio = path === '-' && kind !== 'directory';
      return mustExist && !isStdio ? existing(path, kind) : path;
    },
  };
}

const MISSING = { file: 'noSuchFile', directory: 'noSuchDirectory', any: 'noSuchPath' } as const;

async function existing(path: string, kind: PathOptions['kind']): Promise<string> {
  const { stat } = nodeModule('node:fs/promises');
  const stats = await stat(path).catch((cause: NodeJS.ErrnoException) => {
    const isMissing = cause.code === 'ENOENT' || cause.code === 'ENOTDIR';
    throw isMissing ? errorOf(Error, phrase(MISSING[kind ?? 'any']), { cause }) : cause;
  });
  // A pipe or a device passes as a file, as in `--input <(sort x)`.
  if (kind === 'file' && stats.isDirectory()) throw errorOf(Error, phrase('notFile'));
  if (kind === 'directory' && !stats.isDirectory()) throw errorOf(Error, phrase('notDirectory'));
  return path;
}
