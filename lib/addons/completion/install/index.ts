// Loaded only for `--install` and `--uninstall`.
import { type Context, UsageError } from 'subcommands';
import { installPhrase } from '../../../english/completion.js';
import { errorOf } from '../../../model/diagnosis.js';
import { commandNames } from '../../../model/listing.js';
import { sayFor, speakerIn } from '../../../model/speaker.js';
import { readEnv } from '../../../model/variables.js';
import type { Text } from '../../../shared/phrases.js';
import { escapeControls, inLine } from '../../../shared/text.js';
import { platform } from '../../process.js';
import { SCRIPTS } from '../script/index.js';
import { targetOf } from '../script/target.js';
import { SHELLS, type ShellName } from '../shells.js';
import { ownerOf, remove, replace } from './files.js';
import { PLACES, isOnPath } from './places.js';

type Builtin = Omit<Context, 'flags' | 'args'>;

/** Writes the script where the shell finds it. It changes nothing if a file there is someone else's. */
export async function install(
  given: ShellName | undefined,
  names: readonly string[],
  ctx: Builtin,
) {
  const shell = given ?? usersShell(ctx);
  const target = targetOf(ctx, names);
  const { files, startUp } = PLACES[shell];
  const paths = files(fileNames(target.names), ctx.env);
  for (const path of paths) {
    if ((await ownerOf(path, target.program)) === 'other')
      throw errorOf(Error, installPhrase('notOwnScript', { path }));
  }
  const script = SCRIPTS[shell](target);
  const print = await printer(ctx);
  for (const path of paths) {
    await replace(path, script).catch((cause: unknown) => {
      throw errorOf(Error, installPhrase('cannotInstall', { path }), { cause });
    });
    print(installPhrase('scriptInstalled', { path }));
  }
  const isFound = isOnPath([target.program, ...target.names], ctx.env);
  if (!isFound) print(installPhrase('notOnPath', { program: target.program }));
  if (!startUp) return isFound ? print(installPhrase('openNewShell')) : undefined;
  const file = startUp.file(ctx.env);
  // Nothing tells a program whether bash loads bash-completion, whose 2.11 also fails on a path with spaces.
  print(installPhrase(shell === 'bash' ? 'addLineIfNeeded' : 'addLine', { file }));
  print(startUp.line(paths[0]!));
}

export async function uninstall(
  given: ShellName | undefined,
  names: readonly string[],
  ctx: Builtin,
) {
  const { files } = PLACES[given ?? usersShell(ctx)];
  const target = targetOf(ctx, names);
  const paths = files(fileNames(target.names), ctx.env);
  // A multicall program's tool may have had a link then that it lacks now.
  const tools = names.length || ctx.startedAs !== undefined ? [] : commandNames(ctx.root);
  const ofTools = tools.filter(isFileName).flatMap((name) => files([name], ctx.env));
  const print = await printer(ctx);
  let isRemoved = false;
  for (const path of new Set([...paths, ...ofTools])) {
    if ((await ownerOf(path, target.program)) !== 'program') continue;
    await remove(path);
    print(installPhrase('scriptRemoved', { path }));
    isRemoved = true;
  }
  if (isRemoved) return;
  const path = paths[0]!;
  if (await ownerOf(path, target.program))
    throw errorOf(Error, installPhrase('notOwnScript', { path }));
  print(installPhrase('noScript', { path }));
}

function usersShell({ env }: Builtin): ShellName {
  const word = readEnv(env, 'SHELL') ?? '';
  const name = /(?:^|[\\/])(bash|zsh|fish|pwsh|powershell)[-.\d]*(?:exe)?$/.exec(word)?.[1];
  if (name) return name === 'pwsh' ? 'powershell' : (name as ShellName);
  if (platform() === 'win32') return 'powershell';
  const words = installPhrase('unknownShell', { word: inLine(word), shells: SHELLS });
  throw errorOf(UsageError, { code: 'missingArgument', parameters: ['<shell>'], words });
}

const isFileName = (name: string) => !/[/\\]|^\.\.?$/.test(name);

function fileNames(names: readonly string[]): readonly string[] {
  const wrong = names.find((name) => !isFileName(name));
  if (wrong !== undefined)
    throw errorOf(UsageError, installPhrase('noFileName', { name: inLine(wrong) }));
  return names;
}

async function printer(ctx: Builtin) {
  const say = await sayFor(speakerIn(ctx));
  return (text: Text) => ctx.stdout.write(`${escapeControls(say(text))}\n`);
}
