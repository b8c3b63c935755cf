// What a run tells the runs that it starts.
import type { Commander } from '../commander.js';
import type { Context } from '../contracts/context.js';
import { isCommander } from '../define/state.js';
import { type Settings, defaultOf } from '../model/settings.js';
import type { Trail } from '../model/trail.js';
import type { RunValues } from './values.js';

// A registered symbol, so that every copy of the package shares it.
export const RUN: unique symbol = Symbol.for('subcommands.run');

/** What a context tells of its run. Other releases read it too, so it may only grow. */
export interface RunRecord {
  readonly trail: Trail;
  /** Its commanders, after those of the runs around it. */
  readonly commanders: readonly Commander[];
  /** The flags of all those commanders. */
  settings(): Settings;
  secrets(): readonly string[];
  /** Its signal, if reading that would not start to listen for Ctrl-C. */
  knownSignal(): AbortSignal | undefined;
  usesProcessStdin?(): boolean;
}

/** The context that `parent` takes. One that was made by hand, or by an older copy, has no record. */
export type Parent = Omit<Context, 'flags' | 'args'>;

export interface Recorded {
  readonly [RUN]?: RunRecord;
}

export const recordOf = (parent?: Parent) => (parent as Recorded | undefined)?.[RUN];

export const commandersFlags = ({ steps }: Trail) =>
  steps.flatMap(({ command, flags }) => (isCommander(command) ? flags : []));

/**
 * The settings that a run hands on. Once it has read all its flags, the defaults are among them, so
 * that the new run does not ask for them again.
 */
export function settingsToKeep(run: RunValues & { isRead: boolean }): Settings {
  const { trail, settings, env, parent, isRead } = run;
  const kept = new Map(recordOf(parent)?.settings());
  for (const flag of commandersFlags(trail)) {
    const setting = settings.get(flag);
    if (setting && setting.source !== 'default') kept.set(flag, setting);
    else if (isRead && !flag.local && !flag.required)
      kept.set(flag, { value: defaultOf(flag, env), source: 'default' });
  }
  return kept;
}
