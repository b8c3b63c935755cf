import { lazy } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

test('is loaded once, and only when it is run or explained', async () => {
  const load = vi.fn(async () => ({ default: echo('later', { description: 'the long text' }) }));
  const tool = toolOf([
    lazy({ name: 'later', synopsis: 'soon', load }),
    echo('other'),
  ]).registerBuiltins();
  for (const line of ['other', 'help', 'commands', 'nope']) await run(tool, line);
  expect(load).not.toHaveBeenCalled();
  const [help] = await Promise.all([run(tool, 'help later'), seen(tool, 'later')]);
  expect(help.stdout).toContain('the long text');
  expect(load).toHaveBeenCalledOnce();
});

test('may be a commander, and goes by the name that it was registered under', async () => {
  const tool = toolOf(lazy({ name: 'inner', load: () => toolOf(echo('leaf'), { name: 'x' }) }));
  expect((await seen(tool, 'inner leaf')).path).toEqual(['tool', 'inner', 'leaf']);
});

test('without a synopsis, the overview loads it and survives its failure', async () => {
  const tool = toolOf([
    lazy({ name: 'good', load: () => echo('good') }),
    lazy({ name: 'secret', load: () => echo('secret', { hidden: true }) }),
    lazy({ name: 'bad', load: () => Promise.reject(new Error('no disk')) }),
  ]);
  const { status, stdout } = await run(tool, '--help');
  expect(status).toBe(0);
  expect(stdout).toMatch(/bad +\(unavailable: no disk\)\n +good +about good\n\n/);
});

test('the overview lists a command that was registered while another was loading', async () => {
  const load = async () => {
    await Promise.resolve();
    tool.register(echo('extra'));
    return echo('plugin');
  };
  const tool = toolOf(lazy({ name: 'plugin', load }));
  expect((await run(tool, '--help')).stdout).toMatch(/extra +about extra\n +plugin +about plugin/);
});

test('a failed load is status 1, and is tried again', async () => {
  const load = vi.fn(() => echo('later')).mockRejectedValueOnce(new Error('no disk'));
  const tool = toolOf(lazy({ name: 'later', load }));
  expect(await run(tool, 'later')).toEqual({ status: 1, stdout: '', stderr: 'tool: no disk\n' });
  expect((await run(tool, 'later')).status).toBe(0);
});

test.each(['exact', 'hidden'])('is not guessed when it turns out to be %s', async (trait) => {
  const tool = toolOf(lazy({ name: 'destroy', load: () => echo('destroy', { [trait]: true }) }));
  expect((await refusal(tool, 'dest')).includes('"destroy"')).toBe(trait === 'exact');
  expect((await run(tool, 'destroy')).status).toBe(0);
});

test('loading no command, or a cycle, is thrown to the programmer', async () => {
  const tool = toolOf([
    lazy({ name: 'empty', load: () => ({}) }),
    lazy({ name: 'loop', load: () => tool }),
  ]);
  await expect(run(tool, 'empty')).rejects.toThrow('empty: load() gave neither');
  await expect(run(tool, 'loop')).rejects.toThrow('cycle');
});

test('a failed load is reported under the name that the program was started as', async () => {
  const tool = toolOf(lazy({ name: 'later', load: () => Promise.reject(new Error('no disk')) }));
  expect((await run(tool, [], { startedAs: 'later' })).stderr).toBe('later: no disk\n');
});

test.each(['parse', 'route', 'peek'])(
  '%s rejects with the error of a failed load',
  async (method) => {
    const tool = toolOf(lazy({ name: 'later', load: () => Promise.reject(new Error('no disk')) }));
    await expect(tool[method](['later'])).rejects.toThrow('no disk');
  },
);

test('two entries that load each other are a wrong definition, from either side at once', async () => {
  const a = lazy({ name: 'a', load: async () => b });
  const b = lazy({ name: 'b', load: async () => a });
  const results = await Promise.allSettled(
    ['a', 'b'].map((name) => toolOf([a, b]).execute([name])),
  );
  for (const { reason } of results) expect(reason.message).toContain('which loads it in turn');
});
