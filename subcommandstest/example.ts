import type { Commander, View } from 'subcommands';
import { type ShellWord, splitShellLine } from '../lib/shared/shell-words.js';

/** Says what is wrong with an example, if anything. Other programs in a pipeline are passed over. */
export async function checkExample(root: Commander, view: View, example: string) {
  const { words, openQuote } = splitShellLine(example, { script: true });
  if (openQuote) return `unclosed ${openQuote} quote`;
  const calls = simpleCommands(words).flatMap((command) => toCall(command, view) ?? []);
  const isOnlyComment = words.every(({ isOperator }) => isOperator);
  if (!calls.length && !isOnlyComment) return `it never calls ${root.name}`;

  for (const { argv, env } of calls) {
    try {
      const { steps, unknown } = await root.route(argv);
      // A renamed command may still be reached by a guess, which no example should rely on.
      const guessed = steps.find(
        ({ typed }, depth) =>
          depth > 0 && !(steps[depth - 1]!.command as Commander).findCommand(typed),
      );
      if (guessed) return `"${guessed.typed}" is only a guess at "${guessed.name}"`;
      const { command, operands, asks } = await root.parse(argv, { env, sources: [] });
      if (asks && unknown !== undefined) return `unknown command "${unknown}"`;
      if (command.builtin && ['help', 'flags'].includes(command.name)) {
        await root.view([...steps.slice(1, -1).map(({ name }) => name), ...operands]);
      }
    } catch (error) {
      return (error as Partial<Error> | undefined)?.message ?? String(error);
    }
  }
  return undefined;
}

/** The commands between pipes and separators, without their redirections. */
function simpleCommands(words: readonly ShellWord[]): string[][] {
  const commands: string[][] = [[]];
  for (let at = 0; at < words.length; at++) {
    const { text, isOperator } = words[at]!;
    if (!isOperator) commands.at(-1)!.push(text);
    else if (/[<>]/.test(text)) at++;
    else commands.push([]);
  }
  return commands;
}

/** A call starts with the program's name, or with any later name on the command's path. */
function toCall(words: readonly string[], { path, aliases }: View) {
  const env: Record<string, string> = {};
  for (const [at, word] of words.entries()) {
    const depth = aliases.includes(word) ? path.length - 1 : path.indexOf(word);
    if (depth >= 0) {
      return { env, argv: [...path.slice(1, depth), ...words.slice(depth ? at : at + 1)] };
    }
    const [, name, value = ''] = /^(\w+)=(.*)$/s.exec(word) ?? [];
    if (name) env[name] = value;
    else if (!['$', 'env', 'npx', 'sudo', 'time'].includes(word)) break;
  }
  return undefined;
}
