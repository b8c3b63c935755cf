// What the compiler tells a TypeScript user, found at run time for a JavaScript one.
import type {
  Arg,
  ArgOptions,
  Command,
  CommandSummary,
  CommandText,
  CommanderOptions,
  Flag,
  FlagOptions,
  View,
} from 'subcommands';
import { isSwitch } from '../lib/model/parameters.js';

/** Lists a type's keys. The compiler refuses a list that has one too many or too few. */
const keysOf = <T>(keys: Record<keyof T, 0>) => Object.keys(keys);

type Shared = CommandSummary &
  CommandText &
  Pick<Command, 'flags' | 'args' | 'rules' | 'flagsFirst' | 'run'>;
type Common = Pick<FlagOptions, keyof FlagOptions & keyof ArgOptions>;

// prettier-ignore
const SUMMARY = keysOf<CommandSummary>({
  name: 0, synopsis: 0, aliases: 0, hidden: 0, advanced: 0, exact: 0, deprecated: 0, formerly: 0,
});
// prettier-ignore
const SHARED = [...SUMMARY, ...keysOf<Omit<Shared, keyof CommandSummary>>({
  description: 0, usage: 0, examples: 0, seeAlso: 0, flags: 0, args: 0, rules: 0, flagsFirst: 0, run: 0,
})];
// prettier-ignore
const COMMON = keysOf<Common>({
  description: 0, default: 0, defaultText: 0, multiple: 0, optional: 0, secret: 0, separator: 0,
  trim: 0, complete: 0, prompt: 0,
});
// prettier-ignore
const OPTIONS = {
  'a command': [...SHARED, ...keysOf<Omit<Command, keyof Shared>>({ raw: 0, builtin: 0, aliasOf: 0 })],
  'a commander': [...SHARED, ...keysOf<Omit<CommanderOptions, keyof Shared>>({
    version: 0, versionAlias: 0, buildInfo: 0, authors: 0, defaultCommand: 0, strict: 0, nearMiss: 0,
    inheritFlags: 0, parser: 0, stdout: 0, stderr: 0, match: 0, sort: 0, envVars: 0, envPrefix: 0, sources: 0,
    ask: 0, messages: 0, styles: 0, requireCommand: 0, before: 0, after: 0, rewrite: 0, onCommandNotFound: 0, onError: 0, onWarning: 0,
    explain: 0, explainGroup: 0, explainCommand: 0, explainFlags: 0,
  })],
  'a flag': [...COMMON, 'min', 'max', ...keysOf<Omit<FlagOptions, keyof Common>>({
    name: 0, alias: 0, required: 0, env: 0, placeholder: 0, implicit: 0, greedy: 0, group: 0,
    argvOnly: 0, negated: 0, local: 0, formerly: 0, deprecated: 0, hidden: 0, advanced: 0,
  })],
  'an argument': [...COMMON, 'min', 'max', ...keysOf<Omit<ArgOptions, keyof Common>>({ afterDashes: 0, unknownFlags: 0 })],
  'a lazy entry': [...SUMMARY, 'load'],
};

type Place = keyof typeof OPTIONS;

/** The options that would do nothing, or harm. `entry` is the command as it was registered. */
export function optionProblems(view: View, entry = view.command): string[] {
  const { command, commander, options } = view;
  const isCommander = command === commander;
  const flags = ownFlags(view);
  const of = (what: string, key: string) => (problem: string) => `${what} "${key}" ${problem}`;
  return [
    ...(isCommander ? strays(options, 'a commander') : strays(command, 'a command')).map(
      (problem) => `it ${problem}`,
    ),
    ...(entry === command ? [] : strays(entry, 'a lazy entry')).map(
      (problem) => `lazy() ${problem}`,
    ),
    ...(command.raw && flags.length ? ['it is raw, so its flags are never read from argv'] : []),
    ...flags.flatMap(([key, flag]) => valueProblems(flag, 'flag').map(of('flag', key))),
    ...Object.entries(command.args ?? {}).flatMap(([key, arg]) =>
      valueProblems(arg, 'arg').map(of('argument', key)),
    ),
  ];
}

/** A command's own flags by key, the hidden ones too. */
export function ownFlags({ command, commander }: View): [string, Flag][] {
  if (command !== commander) return Object.entries(command.flags ?? {});
  const flags: [string, Flag][] = [];
  commander.visitAll(({ key, definition }) => flags.push([key, definition]));
  return flags;
}

/** An instance of a class may have any fields, and so may an object if they start with `_`. */
function strays(options: object, place: Place): string[] {
  const prototype = Object.getPrototypeOf(options) as object | null;
  const isPlain = !prototype || !Object.getPrototypeOf(prototype);
  return Object.keys(options)
    .filter((key) => isPlain && !key.startsWith('_') && !OPTIONS[place].includes(key))
    .map((key) => {
      const home = (Object.keys(OPTIONS) as Place[]).find((each) => OPTIONS[each].includes(key));
      return home ? `has "${key}", which is an option of ${home}` : `has no option "${key}"`;
    });
}

function valueProblems({ builtWith, kind, options }: Flag | Arg, builder: 'flag' | 'arg') {
  const isFlag = builder === 'flag';
  const idle = [
    ...(['int', 'bigint', 'number', 'duration'].includes(kind ?? '') ? [] : ['min', 'max']),
    ...(isFlag && kind !== 'boolean' && !options.multiple ? ['optional'] : []),
    ...(isSwitch({ kind }) ? ['multiple', 'implicit', 'complete'] : []),
  ];
  const hasFunction = [options.default].flat().some((value) => typeof value === 'function');
  return [
    ...(builtWith && builtWith !== builder ? [`was made by ${builtWith}.${kind}()`] : []),
    ...strays(options, isFlag ? 'a flag' : 'an argument'),
    ...idle
      .filter((key) => key in options)
      .map((key) => `has "${key}", which is no option of ${builder}.${kind}()`),
    ...(hasFunction && kind !== 'custom' ? ['has a function for its default, not a value'] : []),
  ];
}
