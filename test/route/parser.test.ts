import { flag, mriParser } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

// Flags in the manner of DOS: /name and /name:text.
const parser = {
  parse(words, flags, { stopAtOperand }) {
    const [pairs, operands] = [[], []];
    for (const [at, word] of words.entries()) {
      const [, name, text] = /^\/(\w+)(?::(.*))?$/.exec(word) ?? [];
      if (flags.has(name)) pairs.push({ flag: flags.get(name), text });
      else if (name) return { pairs, operands, refusal: { cause: 'no such switch', word } };
      else if (stopAtOperand) return { pairs, operands: words.slice(at) };
      else operands.push(word);
    }
    return { pairs, operands };
  },
};
const flags = {
  size: flag.int({ max: 9 }),
  all: flag.boolean(),
  zone: flag.string({ env: 'ZONE' }),
};
const tool = toolOf(toolOf(echo('go', { flags }), { name: 'inner' }), { parser });

test('an injected parser is inherited, and gets conversion and the environment', async () => {
  expect(await seen(tool, 'inner go /size:0x5 --x /all', { env: { ZONE: 'eu' } })).toMatchObject({
    flags: { size: 5, all: true, zone: 'eu' },
    operands: ['--x'],
  });
});

test('an injected parser gets validation, reports and help', async () => {
  expect(await refusal(tool, 'inner go /size:10')).toContain('must be at most 9');
  expect(await refusal(tool, 'inner go /size')).toContain('missing value for --size');
  expect(await refusal(tool, 'inner go /nope')).toContain('no such switch "/nope"');
  expect((await run(tool, 'inner go /h')).stdout).toContain('Usage: tool inner go');
});

test('one that wraps mriParser may add a flag of its own, or read on after --', async () => {
  const all = { key: 'all', name: 'x', aliases: [], needsValue: false, type: flags.all.type };
  const parse = (words, accepted, options) => ({
    ...mriParser.parse(words, new Map([...accepted, ['x', all]]), options),
    terminated: false,
  });
  const wrapped = toolOf(echo('go', { flags }), { parser: { parse } });
  expect((await seen(wrapped, '-xx -- go --size 1')).flags.size).toBe(1);
});
