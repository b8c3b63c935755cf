// What compiled against the fifth release.
import {
  type AllMessages,
  type Ask,
  Commander,
  type CommanderInput,
  type Context,
  ExitError,
  type FlagReading,
  type FullReport,
  type None,
  type PreviewOptions,
  type Question,
  type RunOptions,
  type StandardSchema,
  type Styles,
  type UncheckedContext,
  type ValueType,
  arg,
  defineCommand,
  flag,
  key,
} from 'subcommands';
import { type LoadedConfig, configFrom, settingsCommand } from 'subcommands/config';
import { type CommandDescription, toJsonSchema } from 'subcommands/docs';
import { type Messages, english, japanese } from 'subcommands/messages';
import { type LinePromptOptions, linePrompts } from 'subcommands/prompts';
import { type TestOptions, run } from 'subcommands/subcommandstest';
import type { FifthKey } from './fifth-keys.js';

declare const ctx: UncheckedContext;
declare const description: CommandDescription;

// Questions, with a hook and a question that were made by hand.
const noInput = flag.boolean();
const prompting: LinePromptOptions = { unless: noInput };
const ask: Ask = (asked, ctx) => asked.defaultAnswer ?? linePrompts(prompting)(asked, ctx);
const question: Question = {
  ...{ prompt: 'Port?', name: '--port', kind: 'int', required: false, multiple: false },
  ...{ choices: undefined, defaultText: undefined, defaultAnswer: undefined },
  ...{ separator: undefined, secret: false, problem: undefined },
};
export const answer = ask(question, ctx);

// Reports with codes, one of them made by hand.
const report: FullReport = {
  ...{ message: 'm', text: 't', code: 'usage', status: 2 },
  ...{ parameters: [], suggestions: [] },
};
const input: CommanderInput<None, None> = {
  requireCommand: true,
  onError: (_error, { stderr }, { code, status, suggestions }) =>
    stderr.write(code + status.toFixed() + suggestions.join()),
};
export const handled = input.onError?.(new ExitError(3, 'm', { code: 'c' }), ctx, report);

// Catalogues: a part of one, and one that has every key of that release.
const few: Messages = { flagsTitle: 'Options', unknownFlag: ({ word }) => word };
declare const translated: Pick<AllMessages, FifthKey>;
export const whole: AllMessages = translated;
export const likeEnglish: typeof english = translated;
export const amended: AllMessages = { ...japanese, flagsTitle: english.flagsTitle };
export const said: string = whole.unknownFlag({ word: 'w' }) + english.notInteger;
const styles: Styles = { heading: (text) => text.toUpperCase() };

// A loader, and what reads its result.
const loaded: LoadedConfig = { config: {}, filepath: 'rc' };
export const folder: string = loaded.filepath.slice(1);
const sources = [configFrom(async () => loaded, { atTab: true, ownKeys: ['plugins'] })];
export const schema: Record<string, unknown> = toJsonSchema(description);

// A type and a schema that were made by hand.
const size: ValueType<number> = { name: 'size', parse: Number };
const word: StandardSchema<string> = { '~standard': { validate: () => ({ value: '' }) } };

// A subclass with members of its own, and options with fields of their own.
export class Program extends Commander {
  onWarning = 1;
  tools: string[] = [];
}
export const previewing: PreviewOptions = { atTab: true };
export const testing: TestOptions = { isTTY: true, stdin: 'y\n' };
export const problems = (readings: readonly FlagReading[]) => readings.map((each) => each.problem);

const lock = key('lock', { create: () => 'file', cleanup: (file) => void file.length });
const inside = (parent: Context): RunOptions => ({ parent, values: [lock.with(parent.get(lock))] });
const tool = new Commander({
  ...{ ask, sources, styles, flags: { noInput } },
  messages: async ({ env }) => (env.LANG ? japanese : few),
})
  .register(settingsCommand())
  .register(
    defineCommand({
      name: 'a',
      synopsis: 's',
      flags: { force: flag.boolean({ argvOnly: true, prompt: 'Sure?' }), size: flag.custom(size) },
      args: { dir: arg.custom(word, { prompt: 'Where?' }) },
      run: (ctx) => ctx.root.execute([ctx.args.dir], { ...inside(ctx), parent: ctx }),
    }),
  );
export const tested = run(tool, 'a', testing);
