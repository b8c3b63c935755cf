import { expect, test } from 'vitest';
import { exec, projectWith } from '../helpers.js';

const cwd = projectWith({
  'main.js': `
    import { setTimeout } from 'node:timers/promises';
    import { Commander, arg, key } from 'subcommands';
    import { completionCommand } from 'subcommands/completion';
    const api = key('api', {
      create: () => ['anvil'],
      async dispose() {
        console.log('goodbye');
        await setTimeout(Number(process.env.CLOSING_MS));
        console.error('closed');
      },
    });
    const name = arg.string({ complete: (_word, { get }) => get(api) });
    await new Commander({ args: { name }, run() {} }).register(completionCommand()).main();`,
});

test.concurrent.each([
  ['a slow dispose may finish', '300', 'closed\n'],
  ['one that hangs is given up', '600000', ''],
])('after a Tab, %s, and adds nothing to the answer', async (_title, CLOSING_MS, stderr) => {
  const argv = ['main.js', 'completion', '--ask=a', 'fish'];
  const ended = await exec('node', argv, { cwd, env: { CLOSING_MS } });
  expect(ended).toEqual({ status: 0, stdout: '\n:words:\nanvil\t\n', stderr });
});
