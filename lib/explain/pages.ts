// The entry to all the help code, which is loaded on demand.
import type { Commander } from '../commander.js';
import type { CompletionContext } from '../define/definition.js';
import { type Env, type Writer, readEnv } from '../io.js';
import type { Trail } from '../route/trail.js';
import { STATE, isCommander } from '../define/state.js';
import { printable } from '../text.js';
import { listEntries } from './listing.js';
import { createView } from './view.js';

export { layout } from './layout.js';
export { createView };

export async function printHelp(trail: Trail, out: Writer, env: Env, advanced = false) {
  const view = await createView(trail, { ...terminalOf(out, env), advanced });
  const { command, commander } = view;
  // Awaited in case an override is async, so that its error is not lost.
  await Promise.resolve(
    isCommander(command)
      ? commander.explain(out, view)
      : commander.explainCommand(out, command, view),
  );
}

export async function printFlags(trail: Trail, out: Writer, env: Env) {
  const view = await createView(trail, terminalOf(out, env));
  view.commander.explainFlags(out, [...view.flags, ...view.inheritedFlags], view);
}

export async function printCommands(commander: Commander, out: Writer) {
  const groups = await listEntries(commander, false);
  out.write(
    groups.flatMap(({ entries }) => entries.map(({ entry }) => `${entry.name}\n`)).join(''),
  );
}

/** What may follow the operands of `help` or `flags`. */
export async function commandNames({ commander, operands }: CompletionContext) {
  const { groups } = await commander.view(operands, { advanced: true });
  return groups.flatMap(({ commands }) =>
    commands.map(({ name, synopsis }) => ({ value: name, description: synopsis })),
  );
}

export async function printVersion(trail: Trail, out: Writer) {
  const depth = trail.commanders.findLastIndex((each) => each.version !== undefined);
  const { version, buildInfo = {} } = trail.commanders[depth]![STATE].options;
  if (typeof version === 'function') return out.write((await version()).replace(/\n?$/, '\n'));
  const below = trail.steps.length - 1 - depth;
  const name = trail.shown.slice(0, Math.max(1, trail.shown.length - below)).join(' ');
  const facts =
    typeof buildInfo === 'string'
      ? [buildInfo]
      : Object.entries(buildInfo).map(([fact, value]) => `${fact}: ${value}`);
  out.write(`${printable([`${name} ${version}`, ...facts].join('\n').trimEnd())}\n`);
}

function terminalOf(out: Writer, env: Env) {
  const width = [out.columns, Number(readEnv(env, 'COLUMNS'))].find((each) => each && each > 0);
  const forced = readEnv(env, 'FORCE_COLOR');
  const color = forced
    ? forced !== '0' && forced !== 'false'
    : Boolean(out.isTTY) && !readEnv(env, 'NO_COLOR') && readEnv(env, 'TERM') !== 'dumb';
  return { width, color };
}
