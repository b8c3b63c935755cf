import type { SourceValue } from 'subcommands';
import { itemsOf, parameterName } from '../../model/parameters.js';
import { bareFormOf } from '../../model/variables.js';
import { phraseBehind } from '../../shared/phrases.js';
import { inJson } from '../../shared/text.js';
import { nodeModule } from '../process.js';
import type { ParsedSettings } from './locate.js';
import { badFile, phrase } from './say.js';

/**
 * A value with each relative path in it resolved against the folder of its file. For a symlink that
 * is the link's folder, and for a pipe the current one.
 */
export async function besideFile(
  value: SourceValue,
  { path, hasFolder }: ParsedSettings,
): Promise<SourceValue> {
  const { type, separator } = value.flag;
  if (!type.isPath || bareFormOf(value)) return value;
  const nodePath = nodeModule('node:path');
  const folder = nodePath.resolve(path && hasFolder ? nodePath.dirname(path) : '.');
  if (separator && folder.includes(separator)) {
    const values = { origin: phraseBehind(value, 'origin'), separator: inJson(separator) };
    const facts = { origin: path, parameters: [parameterName(value.flag)] };
    throw await badFile(phrase('separatorInFolder', values), facts);
  }
  // The empty path is refused later, `-` is a stream, and `~/` is the home folder.
  const isRelative = (path: string) => !/^(-|~|~[\\/].*)?$/s.test(path);
  const paths = value.texts.flatMap((text) => itemsOf(text, value.flag));
  return {
    ...value,
    texts: paths.map((path) => (isRelative(path) ? nodePath.resolve(folder, path) : path)),
  };
}
