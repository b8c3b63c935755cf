import { arg, lazy } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test, vi } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';
import { files, install, pm, remove } from './package-manager.js';

describe("a command's name as the default command's first operand", () => {
  test('is refused with both readings', async () => {
    expect(await refusal(pm(), '-g remove x')).toMatch(
      /"pm remove -g x".*"pm install -g remove x"/s,
    );
    expect(await pm().route(['-g', 'remove'])).toMatchObject({ unknown: 'remove' });
  });

  test('says so when the command lacks a flag that was typed', async () => {
    expect(await refusal(pm(), '-g -h a remove')).toContain('But it does not take --host.');
    expect(await refusal(pm(), '-g remove')).not.toContain('does not take');
  });

  test.each(['-g rm', '-g install x', '--only a remove x'])('is refused in "%s"', async (line) => {
    expect(await refusal(pm(), line)).toContain('is a command, but stands where an operand would');
    expect((await seen(pm({ strict: false }), line)).path).toEqual(['pm', 'install']);
  });

  test.each(['-g -- remove', 'install -g remove', '-g x remove'])(
    'is an operand in "%s"',
    async (line) => {
      expect((await seen(pm(), line)).args.files).toContain('remove');
    },
  );

  test('is refused through a default command that has one of its own', async () => {
    const outer = toolOf([pm(), echo('status')], { strict: true, defaultCommand: 'pm' });
    expect(await refusal(outer, '-g status')).toContain('To run "status"');
  });
});

describe('a near miss of a command', () => {
  test.each(['remvoe x', '-g remvoe', 'destory'])(
    'gets a warning under strict in "%s"',
    async (line) => {
      const { status, stderr } = await run(pm(), line);
      expect([status, stderr]).toEqual([
        0,
        expect.stringMatching(/^pm: warning: .* "(remove|destroy)"\?\n$/),
      ]);
      expect((await run(pm({ strict: false }), line)).stderr).toBe('');
      expect((await run(pm({ nearMiss: 'ignore' }), line)).stderr).toBe('');
    },
  );

  test('can be refused, by an option that is inherited', async () => {
    const outer = toolOf(pm({ strict: false }), { nearMiss: 'refuse' });
    expect(await refusal(outer, 'pm remvoe x')).toMatch(
      /"tool pm remove x".*"tool pm install remvoe x"/s,
    );
    const lint = toolOf(remove, { nearMiss: 'refuse', args: { files }, run() {} });
    expect(await refusal(lint, 'remvoe')).toContain('"tool -- remvoe"');
  });

  test.each([
    'removes',
    'Remove',
    'remo',
    '-- remvoe',
    'install remvoe',
    'x remvoe',
    'intrenal',
    'resolve',
  ])('is not seen in "%s"', async (line) => {
    expect(await run(pm({ nearMiss: 'refuse' }), line)).toMatchObject({ status: 0, stderr: '' });
  });

  test('has three settings', () => {
    expect(() => pm({ nearMiss: 'error' })).toThrow('warn, refuse or ignore');
  });
});

test('an ordinary operand loads no sibling of the default command', async () => {
  const load = vi.fn();
  const tool = toolOf([install, lazy({ name: 'remove', load })], {
    strict: true,
    defaultCommand: 'install',
  });
  await seen(tool, 'left-pad');
  await seen(tool, 'remvoe');
  expect(load).not.toHaveBeenCalled();
});

test('a near miss may be two edits away, and is not repeated where it may be a secret', async () => {
  expect((await run(pm(), 'isntal')).stderr).toContain('"install"?');
  const login = echo('login', { args: { key: arg.string({ secret: true }) } });
  const { stderr } = await run(
    toolOf([login, remove], { strict: true, defaultCommand: 'login' }),
    'remvoe',
  );
  expect(stderr).toContain('took "***" as an operand');
});

test('a near miss names an exact command once', async () => {
  const tool = toolOf([install, echo('destroy', { exact: true })], {
    strict: true,
    defaultCommand: 'install',
  });
  expect((await run(tool, 'destory')).stderr).toContain('the command "destroy"?');
});

test.each([
  ['refuse', files],
  ['warn', arg.string()],
  ['warn', arg.int({ multiple: true, min: 0 })],
])(
  'with nearMiss %s, the operands of a misspelt command may be its secret',
  async (nearMiss, taken) => {
    const login = echo('login', { args: { key: arg.string({ secret: true }) } });
    const tool = toolOf([echo('get', { args: { taken } }), login], {
      strict: true,
      nearMiss,
      defaultCommand: 'get',
    });
    const report = await refusal(tool, 'logni S3CRET');
    expect(report).toContain('"login"');
    expect(report).not.toContain('S3CRET');
  },
);

test('a name that two commanders have is taken for the outer one, which a line reaches first', async () => {
  const pkg = toolOf([install, remove], { name: 'pkg', defaultCommand: 'install' });
  const tool = toolOf([pkg, remove], { strict: true, defaultCommand: 'pkg' });
  expect(await refusal(tool, '-g remove x')).toContain('To run "remove", write');
});
