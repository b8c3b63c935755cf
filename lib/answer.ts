// Meets a line that runs no command: it asks for help or the version, or cannot be routed.
import { ExitStatus, UsageError } from './contracts/errors.js';
import { STATE } from './define/state.js';
import { runPhrase } from './english/core.js';
import { errorOf } from './model/diagnosis.js';
import type { Trail } from './model/trail.js';
import { loadHelp, loadReport } from './on-demand.js';
import { defaultTrails } from './route/descend.js';
import type { Request } from './route/request.js';
import type { Run } from './run/run.js';
import type { Ending } from './run/status.js';
import { readValues } from './settle.js';

export async function answer(run: Run, request: Request): Promise<Ending> {
  const { thrown, unknownCommand, lacksCommand } = request;
  const isCommandMissing = lacksCommand && run.option('requireCommand');
  const isFailing = thrown ?? isCommandMissing;
  if (isFailing ? run.handler('onError') : unknownCommand && run.handler('onWarning')) {
    // The handler may need a flag such as --json.
    await readValues(run, true);
    run.isRead = !thrown;
  }
  run.guardSecrets();
  if (thrown) throw thrown.error;
  if (unknownCommand) await (await loadReport()).tellUnknownCommand(unknownCommand, run);
  if (isCommandMissing)
    throw missingCommand(
      await (await loadHelp()).overviewText(run, await loadedDefaults(run.trail)),
    );
  await printHelp(run, request);
  return { status: lacksCommand ? ExitStatus.UsageError : ExitStatus.Success, errors: [] };
}

/** Prints help, or what else the request asks for. */
export async function printHelp(run: Run, request: Request = {}): Promise<void> {
  const defaults = request.asks === 'version' ? [] : await loadedDefaults(run.trail);
  await (await loadHelp()).printAnswer(run, defaults, request);
}

/** A default command that fails to load must not take the overview with it. */
export function loadedDefaults(trail: Trail): Trail[] | Promise<Trail[]> {
  return trail.commander[STATE].options.defaultCommand ? defaultTrails(trail).catch(() => []) : [];
}

/** `text` is what its report prints. */
export function missingCommand(text?: string): UsageError {
  return errorOf(UsageError, { code: 'missingCommand', words: runPhrase('missingCommand'), text });
}
