// Reads a command line without running it: the first stages of `execute.ts`, or a part of them.
import { loadedDefaults, missingCommand } from './answer.js';
import type { Commander } from './commander.js';
import type { RunOptions } from './contracts/context.js';
import type { NamedFlag } from './contracts/flag.js';
import type { View, ViewOptions } from './contracts/help.js';
import type { FlagReading, Parsed, Preview, PreviewOptions } from './contracts/preview.js';
import type { Route } from './contracts/route.js';
import { toUsageError } from './finish.js';
import { speakerIn } from './model/speaker.js';
import { loadHelp, loadReport } from './on-demand.js';
import { checkValues } from './resolve/check.js';
import { follow } from './route/descend.js';
import { requestOf } from './route/request.js';
import { route } from './route/route.js';
import { startState } from './route/state.js';
import { startTrail } from './route/trail.js';
import { Run } from './run/run.js';
import { speakerOf } from './run/speaker.js';
import { settingOf, valuesAt } from './run/values.js';
import { readValues, tellDoubts } from './settle.js';
import { conceal } from './shared/masking.js';

type Argv = readonly string[];

const routeFrom = (root: Commander, argv: Argv, { startedAs }: RunOptions) =>
  route(startTrail(root, startedAs), argv, loadReport);

/** Routes a line and reads its values as `execute` does, but runs nothing. */
export async function parse(root: Commander, argv: Argv, options: RunOptions): Promise<Parsed> {
  const run = new Run(await routeFrom(root, argv, options), options);
  const { state, trail } = run;
  const { asks, thrown, lacksCommand } = requestOf(state);
  if (lacksCommand) throw missingCommand();
  try {
    if (thrown) throw thrown.error;
    if (!asks) {
      await readValues(run);
      await tellDoubts(run);
      await checkValues(run);
    }
  } catch (error) {
    throw await toUsageError(error, run);
  }
  return {
    path: trail.steps.map((step) => step.name),
    command: trail.last.command,
    flags: valuesAt(trail.last, run),
    args: run.args,
    operands: state.operands,
    ...(asks && { asks }),
  };
}

/** Routes a line and reads no value. A user's mistake does not stop it. */
export async function routeOnly(root: Commander, argv: Argv, options: RunOptions): Promise<Route> {
  const state = await routeFrom(root, argv, options);
  const { trail, pairs, operands, dashesAt, unknown, thrown } = state;
  if (thrown) throw thrown.error;
  return { steps: trail.steps, pairs, operands, dashesAt, unknown };
}

/** Routes a line and reads its values. It reports no mistake, and prints no warning. */
export async function preview(
  root: Commander,
  argv: Argv,
  options: PreviewOptions,
): Promise<Preview> {
  const run = new Run(await routeFrom(root, argv, options), options);
  const { state, trail, faults } = run;
  if (state.thrown) throw state.thrown.error;
  run.preview = options;
  run.operands = [...state.operands];
  await readValues(run, true);
  run.guardSecrets();
  // Of two flags with one key, the lower wins.
  const flags = new Map(trail.steps.flatMap((step) => [...step.byKey]));
  const byKey = new Map([...flags].filter(([, flag]) => !faults.of(flag)));
  return {
    values: valuesAt({ byKey }, run),
    get: run.contextAt().get,
    mask: (text) => Promise.resolve(conceal(text, run.secrets())),
    async dispose() {
      const errors: unknown[] = [];
      await run.keys.dispose((more) => errors.push(...more));
      if (errors.length) throw errors[0];
    },
    async explain() {
      const fault = faults.ofSource();
      if (fault) throw fault.error;
      await tellDoubts(run);
      return Promise.all(trail.flags.map((flag) => readingOf(flag, run)));
    },
  };
}

async function readingOf(flag: NamedFlag, run: Run): Promise<FlagReading> {
  const fault = run.faults.of(flag);
  const { value, source, from } = fault ? { ...fault, value: undefined } : settingOf(flag, run);
  return {
    flag,
    value,
    source: source!,
    from,
    problem: fault && (await (await loadReport()).reasonFor(fault.error, run)),
  };
}

export async function view(root: Commander, names: Argv, options: ViewOptions): Promise<View> {
  const start = startTrail(root, options.startedAs);
  const trail = await follow(start, names, loadReport).catch(async (error: unknown) => {
    throw await toUsageError(error, new Run(startState(start, [], names), { env: {} }));
  });
  const speaker = speakerIn(options) ?? speakerOf(trail.commanders, [], { env: options.env ?? {} });
  return (await loadHelp()).createView(trail, await loadedDefaults(trail), options, speaker);
}
