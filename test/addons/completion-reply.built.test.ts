// Where the reply to a Tab goes, under `main()`.
import { expect, test } from 'vitest';
import { exec, projectWith } from '../helpers.js';

const cwd = projectWith({
  'main.js': `
    import { Commander, arg } from 'subcommands';
    import { completionCommand } from 'subcommands/completion';
    const complete = () => Array.from({ length: 30_000 }, (_, at) => 'wörd' + at);
    // An open process.stdout does not block, so a full pipe then refuses a write or takes a part.
    if (process.env.OPEN) process.stdout.write('');
    const stdout = process.env.OWN && { write: (text) => process.stderr.write(text) };
    await new Commander({ name: 'tool', stdout })
      .register({ name: 'go', args: { word: arg.string({ complete }) }, run() {} })
      .register(completionCommand())
      .main();`,
});
const ASK = 'node main.js completion --marked --ask=go --ask=w fish';

test.each([{}, { OPEN: '1' }])(
  'a long reply comes whole through a slow pipe, with %j',
  async (env) => {
    const { stdout } = await exec('sh', ['-c', `${ASK} | { sleep 1; cat; }`], { cwd, env });
    expect(stdout.match(/^word wörd\d+\t$/gm)).toHaveLength(30_000);
  },
);

test('a reader that has gone gets no error', async () => {
  expect((await exec('sh', ['-c', `${ASK} | true`], { cwd })).stderr).toBe('');
});

test('an injected writer gets the reply', async () => {
  const { stdout, stderr } = await exec('sh', ['-c', ASK], { cwd, env: { OWN: '1' } });
  expect([stdout, stderr]).toEqual(['', expect.stringContaining('word wörd29999')]);
});
