// What `--help`, `--version` and the builtins print. The builtins use only the public API.
import type { Context } from '../contracts/context.js';
import type { View } from '../contracts/help.js';
import type { Writer } from '../contracts/io.js';
import { STATE } from '../define/state.js';
import { ENGLISH, speakerIn, spokenBy, terminalOf } from '../model/speaker.js';
import type { Trail } from '../model/trail.js';
import type { Request } from '../route/request.js';
import type { Run } from '../run/run.js';
import { styled } from '../shared/terminal.js';
import { createView } from './view.js';

/** Prints the version or help. When no command was named, the overview goes to stderr. */
export async function printAnswer(run: Run, defaults: readonly Trail[], request: Request) {
  const { asks, advanced, lacksCommand } = request;
  const { trail, env, speaker } = run;
  const stdout = lacksCommand ? run.stderr : run.stdout;
  if (asks === 'version') return printVersion(run, stdout);
  await explainView(stdout, await createView(trail, defaults, { stdout, env, advanced }, speaker));
}

/** The overview as it would be printed on stderr. */
export async function overviewText(
  { trail, env, speaker, stderr }: Run,
  defaults: readonly Trail[],
) {
  let text = '';
  const { isTTY, columns } = stderr;
  const stdout: Writer = { isTTY, columns, write: (more) => void (text += more) };
  await explainView(stdout, await createView(trail, defaults, { stdout, env }, speaker));
  return text;
}

/** Writes an overview or a page, whichever the view is of. */
async function explainView(out: Writer, view: View): Promise<void> {
  const { command, commander } = view;
  // Awaited in case an override is async, so that its error is not lost.
  await Promise.resolve(
    command === commander
      ? commander.explain(out, view)
      : commander.explainCommand(out, command, view),
  );
}

async function printVersion({ trail, env, speaker }: Run, stdout: Writer) {
  const depth = trail.commanders.findLastIndex((each) => each.version !== undefined);
  const { version, buildInfo = {} } = trail.commanders[depth]![STATE].options;
  if (typeof version === 'function') return stdout.write((await version()).replace(/\n?$/, '\n'));
  const below = trail.steps.length - 1 - depth;
  const name = trail.shown.slice(0, Math.max(1, trail.shown.length - below)).join(' ');
  const facts =
    typeof buildInfo === 'string'
      ? [buildInfo]
      : Object.entries(buildInfo).map(([fact, value]) => `${fact}: ${value}`);
  const text = [`${name} ${version}`, ...facts].join('\n').trimEnd();
  const { color } = terminalOf(stdout, env, speaker.pairs);
  stdout.write(`${styled(text, color)}\n`);
}

type BuiltinContext = Omit<Context, 'flags' | 'args'>;

/** The command that the operands name, from the commander that the builtin is in. */
function subject(ctx: BuiltinContext, advanced = false, speaker = speakerIn(ctx)) {
  const { root, path, operands, startedAs, stdout, env } = ctx;
  const options = { advanced, startedAs, stdout, env, ...spokenBy(speaker) };
  return root.view([...path.slice(1, -1), ...operands], options);
}

export async function runHelp(ctx: BuiltinContext, advanced: boolean): Promise<void> {
  await explainView(ctx.stdout, await subject(ctx, advanced));
}

export async function runFlags(ctx: BuiltinContext): Promise<void> {
  const view = await subject(ctx);
  view.commander.explainFlags(ctx.stdout, [...view.flags, ...view.inheritedFlags], view);
}

export async function runCommands(ctx: BuiltinContext): Promise<void> {
  const { names } = await subject(ctx, false, ENGLISH);
  ctx.stdout.write(names.map((name) => `${name}\n`).join(''));
}
