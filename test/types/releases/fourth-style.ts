// What compiled against the fourth release.
import {
  Commander,
  type CommanderDefinition,
  type CommanderOptions,
  type Context,
  type ErrorReport,
  ExitError,
  type FlagParser,
  type FlagSource,
  type KeyOptions,
  type None,
  type Preview,
  type Refusal,
  type RunOptions,
  type SourceRequest,
  type SourceValue,
  type TabContext,
  type UncheckedContext,
  UsageError,
  type UsageErrorOptions,
  type ValueSource,
  arg,
  defineCommand,
  flag,
  key,
} from 'subcommands';
import { type ConfigOptions, configFile, envFile } from 'subcommands/config';
import type { FlagDescription } from 'subcommands/docs';

declare const ctx: UncheckedContext;

// Keys that create their values.
const token = flag.string({ secret: true });
const opening: KeyOptions<Promise<{ close(): void }>> = {
  create: async () => ({ close() {} }),
  dispose: (client) => client.close(),
};
const client = key('client', opening);
const size = key('size', { create: ({ get }) => get(token)?.length ?? 0 });

// Handlers that take the report, and tests that call them with one that was made by hand.
const report: ErrorReport = { message: 'm', text: 't' };
const handler = (_error: unknown, { stderr }: UncheckedContext, { text }: ErrorReport) =>
  stderr.write(text);
const options: CommanderOptions = { onError: handler };
const definition: CommanderDefinition<None, None> = {
  onError: (error, ctx, { message }) => options.onError?.(error, ctx, { message, text: message }),
};
export const handled = [
  options.onError?.(new Error(), ctx, report),
  definition.onError?.(new Error(), ctx, report),
  new Commander({ ...options, onError: (...given) => options.onError?.(...given) }),
  new Commander({ onError: handler }),
  new Commander({ onError: definition.onError ?? handler }),
];

// Subclasses with fields and methods of their own.
export class Coded extends UsageError {
  code = 64;
  constructor(options: UsageErrorOptions & { readonly code?: number }) {
    super('coded', options);
  }
}
export class Exited extends ExitError {
  readonly code = Symbol();
}
export class Program extends Commander {
  messages: string[] = [];
  styles = 'plain';
  ask = 1;
  override async preview(): Promise<Preview> {
    return { values: {}, get: ctx.get, mask: async (text) => text, dispose: async () => {} };
  }
}

// A parser, a source and a request that were made by hand.
const refusal: Refusal = { cause: 'no', word: 'w', mend: 'm', value: { text: 't' } };
const parser: FlagParser = { parse: (operands) => ({ pairs: [], operands, refusal }) };
const saved: FlagSource = ({ steps }) =>
  steps[0]!.flags.map((flag): SourceValue => ({ flag, texts: [], isList: true, origin: 'here' }));
const { env, get, sourceOf } = ctx;
const request: SourceRequest = { env, get, sourceOf, steps: [], warn: async () => {} };
const place: ConfigOptions = { paths: ['rc'], relativePaths: true };
export const read = [saved(request), configFile(place)(request), envFile()(request)];
export const rank: Record<ValueSource, number> = { argv: 0, env: 1, config: 2, default: 3 };

export const described: FlagDescription = {
  ...{ name: 'n', label: '-n', description: '', notes: [], type: 'int', aliases: [], env: [] },
  ...{ required: false, multiple: false, advanced: false },
};

const passedOn = ({ given, stdout }: Context): RunOptions => ({ ...given, stdout });
const complete = (word: string, { get }: TabContext) => [word + get(size)];
new Commander({ parser, flags: { token }, sources: [saved], formerly: 'old' }).register(
  defineCommand({
    name: 'a',
    synopsis: 's',
    flags: { only: flag.string({ multiple: true, optional: true, separator: ',', trim: true }) },
    args: { rest: arg.string({ multiple: true, unknownFlags: 'verbatim', complete }) },
    async run(ctx) {
      (await ctx.get(client)).close();
      return ctx.root.execute(ctx.flags.only ?? ctx.args.rest, passedOn(ctx));
    },
  }),
);
