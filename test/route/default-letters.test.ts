import { flag } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test } from 'vitest';
import { echo, seen, toolOf } from '../helpers.js';
import { pm } from './package-manager.js';

describe('-h, where the default command declares it', () => {
  test.each(['-h example.com', '-h=example.com', '-hexample.com -g'])(
    'is its flag in "%s"',
    async (line) => {
      expect((await seen(pm(), line)).flags.host).toBe('example.com');
    },
  );

  test.each([
    ['-h', 'Subcommands:'],
    ['--help example.com', 'Subcommands:'],
    ['-h remove', 'Usage: pm remove'],
  ])('is help in "%s"', async (line, text) => {
    expect((await run(pm(), line)).stdout).toContain(text);
  });
});

test("the overview shows no letter of the default command's that the commander reads first", async () => {
  const dev = echo('dev', {
    flags: { num: flag.int({ alias: 'n' }), host: flag.string({ alias: 'h' }) },
  });
  const tool = toolOf(dev, {
    flags: { dryRun: flag.boolean({ alias: 'n' }) },
    defaultCommand: 'dev',
  });
  expect((await run(tool, '--help')).stdout).toMatch(/-h, --host.*\n +--num .*-n, --dry-run/s);
  expect((await run(tool, 'dev --help')).stdout).toContain('-n, --num');
});
