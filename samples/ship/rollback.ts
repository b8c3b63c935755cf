import { createInterface } from 'node:readline';
import { type Context, ExitError, defineCommand, flag } from 'subcommands';
import { readable, writable } from 'subcommands/streams';
import { stage } from './flags.js';
import { findRelease, readState, stageFolder, writeState } from './releases.js';

export const rollback = defineCommand({
  name: 'rollback',
  synopsis: 'make an earlier release current',
  exact: true,
  flags: {
    to: flag.int({ min: 1, placeholder: 'release', description: 'go to this release' }),
    previous: flag.boolean({ description: 'go back by one' }),
    confirm: flag.boolean({ optional: true, defaultText: 'on live', description: 'ask first' }),
  },
  rules: [{ exactlyOne: ['to', 'previous'] }],
  async run(ctx) {
    const { flags, get, stdout } = ctx;
    const folder = stageFolder(get);
    const { id } = await findRelease(folder, flags.to ?? (await findRelease(folder)).id - 1);
    const asks = flags.confirm ?? get(stage) === 'live';
    if (asks && !(await agrees(ctx, `Put release ${id} on ${get(stage)}? [y/N] `))) {
      throw new ExitError(1, 'nothing was changed');
    }
    await writeState(folder, { ...(await readState(folder)), current: id });
    stdout.write(`${get(stage)}: release ${id} is current\n`);
  },
});

async function agrees({ stdin, stderr }: Pick<Context, 'stdin' | 'stderr'>, prompt: string) {
  const lines = createInterface({ input: readable(stdin), output: writable(stderr), prompt });
  lines.prompt();
  try {
    for await (const line of lines) return /^y(es)?$/i.test(line.trim());
    return false;
  } finally {
    lines.close();
  }
}
