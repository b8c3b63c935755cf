// Loaded only at a Tab.
import { type Context, ExitStatus } from 'subcommands';
import { tabPhrase } from '../../../english/completion.js';
import { diagnosisOf } from '../../../model/diagnosis.js';
import { recordOf } from '../../../model/record.js';
import { sayFor } from '../../../model/speaker.js';
import { escapeControls, printable } from '../../../shared/text.js';
import { endAfterAnswer, endSoon, wasAsked, writeDirectly } from '../process.js';
import type { ShellName } from '../shells.js';
import { readBashLine } from './bash-line.js';
import { bash } from './bash.js';
import { complete } from './complete.js';
import { fish } from './fish.js';
import { NOTHING } from './offer.js';
import { powershell } from './powershell.js';
import { programOf } from './program.js';
import type { Complete } from './reply.js';
import { zsh } from './zsh.js';

/** The hidden flags by which a script asks for candidates. */
interface Question {
  readonly ask: readonly string[];
  readonly marked: boolean;
  readonly tool: string | undefined;
}

/** Writes the candidates in the form that the shell's script reads. */
export async function answer(
  shellName: ShellName,
  { ask, marked, tool }: Question,
  ctx: Omit<Context, 'flags' | 'args'>,
): Promise<void> {
  const shell = { bash, zsh, fish, powershell }[shellName];
  const program = programOf(ctx, tool || undefined);
  // A message would land in the middle of the prompt.
  const quietly: Complete = (...question) => complete(program, ...question).catch(() => NOTHING);
  const reply = (!marked && shell.answerUnmarked) || shell.answer;
  const text = await reply(ask, quietly, ctx.env);
  const cleanUp = () => program.dispose().catch(() => {});
  // A script that knows the marks ignores all other output, so that need not be silenced.
  if (marked && wasAsked('--ask') && recordOf(ctx)?.usesProcess?.('stdout')) {
    writeDirectly(text);
    return cleanUp().then(endSoon);
  }
  ctx.stdout.write(text);
  await endAfterAnswer(ctx.stdout, '--ask', cleanUp);
}

/** Writes the candidates for a person, or the error that a Tab hides. */
export async function tryOut(
  line: string,
  ctx: Omit<Context, 'flags' | 'args'>,
): Promise<ExitStatus> {
  const { stdout, stderr } = ctx;
  const program = programOf(ctx);
  let status: ExitStatus = ExitStatus.Success;
  async function fail(error: unknown): Promise<void> {
    const { words } = diagnosisOf(error);
    const stack = (error instanceof Error && error.stack) || String(error);
    const said = words && (await sayFor(program.speaker))(words);
    const text = said ? stack.replace((error as Error).message, () => said) : stack;
    stderr.write(`${printable(await program.mask(text))}\n`);
    status = ExitStatus.Failure;
  }

  await complete(program, readBashLine(line).words, false).then(
    async ({ prefix, candidates, files }) => {
      for (const { value, description } of candidates) {
        stdout.write(`${escapeControls(prefix)}${value}${description && `  (${description})`}\n`);
      }
      if (!files) return;
      const names = tabPhrase(files.kind === 'directory' ? 'folderNames' : 'fileNames');
      stdout.write(`${printable((await sayFor(program.speaker))(names))}\n`);
    },
    fail,
  );
  await endAfterAnswer(stdout, '--try', () => program.dispose().catch(fail));
  return status;
}
