import { STATE } from '../define/state.js';
import type { Env, Writer } from '../io.js';
import type { Request } from '../route/request.js';
import type { Trail } from '../route/trail.js';
import type { Io } from '../run/run.js';
import { explainView } from './hooks.js';
import { styled } from './style.js';
import { terminalOf } from './terminal.js';
import { createView } from './view.js';

/** Prints what stands in for a run: the version, help, or the overview as a complaint. */
export async function answer(trail: Trail, request: Request, io: Io): Promise<void> {
  const stdout = request.lacksCommand ? io.stderr : io.stdout;
  if (request.asks === 'version') await printVersion(trail, stdout, io.env);
  else await explainView(stdout, await createView(trail, { stdout, env: io.env }));
}

async function printVersion(trail: Trail, stdout: Writer, env: Env) {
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
  stdout.write(`${styled(text, terminalOf(stdout, env).color)}\n`);
}
