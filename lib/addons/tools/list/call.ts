// One call of a tool: a whole run, whose result, reports and output are kept as data.
import type {
  Commander,
  ExitStatus,
  FullReport,
  Reader,
  RunOptions,
  Step,
  WarningReport,
  Writer,
} from 'subcommands';
import { callPhrase } from '../../../english/tools.js';
import { CALL, type Called, type Copying, STDERR_COPY } from '../../../model/call.js';
import { type Speaker, sayFor, speakerIn } from '../../../model/speaker.js';
import type { Caller, ToolSpec } from '../spec.js';
import type { CallOptions, CallResult } from '../types.js';
import type { Input } from './inputs.js';
import { textsOf } from './texts.js';

interface Target {
  readonly root: Commander;
  readonly names: readonly string[];
  readonly spec: ToolSpec;
  readonly inputs: ReadonlyMap<string, Input>;
}

const NO_INPUT: Reader = { async *[Symbol.asyncIterator]() {} };

export async function callTool(
  { root, names, spec, inputs }: Target,
  input: unknown,
  { env, signal, values, sources, parent, [STDERR_COPY]: copy }: CallOptions & Copying,
): Promise<CallResult> {
  const [stdout, stderr] = [collector(), collector(copy)];
  const warnings: WarningReport[] = [];
  const reports: FullReport[] = [];
  let json: string | undefined;
  let speaker: Speaker | undefined;
  const caller: Caller = {
    spec,
    onStart: (ctx) => (speaker = speakerIn(ctx)),
    onResult: (text) => (json = text),
  };
  function textsFor(step: Step) {
    try {
      return textsOf(input, inputs, step);
    } catch (error) {
      return { thrown: { error } };
    }
  }
  const options: RunOptions & Called = {
    ...{ env, signal, values, sources, parent, stdout, stderr },
    stdin: NO_INPUT,
    onWarning: (warning) => warnings.push(warning),
    onError: (_error, _ctx, report) => void reports.push(report),
    [CALL]: Object.assign(textsFor, caller),
  };
  const status = await root.execute(names, options);
  const report = reports.find((each) => each.status);
  return {
    status,
    result: status || json === undefined ? undefined : (JSON.parse(json) as unknown),
    error: status ? { ...(report ?? (await reportOfStatus(status, speaker))), status } : undefined,
    warnings,
    stdout: stdout.text(),
    stderr: stderr.text(),
  };
}

/** For a command that returned a status, and threw nothing. */
async function reportOfStatus(status: ExitStatus, speaker?: Speaker): Promise<FullReport> {
  const message = (await sayFor(speaker))(callPhrase('endedWithStatus', { status }));
  return { message, text: '', code: 'failure', status, parameters: [], suggestions: [] };
}

function collector(copy?: Writer) {
  const chunks: Buffer[] = [];
  return {
    write(chunk: string): void {
      chunks.push(Buffer.from(chunk));
      copy?.write(chunk);
    },
    text: () => Buffer.concat(chunks).toString(),
  };
}
