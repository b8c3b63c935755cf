import { exactMatcher, fuzzyMatcher } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const commands = [
  ...['status', 'stash', 'install', 'configure', 'add', 'pull', 'Push', 'dropdb', 'trace'].map(
    (name) => echo(name),
  ),
  echo('remove', { aliases: ['remove-all'] }),
  echo('drop', { exact: true, aliases: ['zap'] }),
  echo('tracing', { hidden: true }),
];
const tool = toolOf(commands);

test.each([
  ['STATUS', 'status'],
  ['stat', 'status'],
  ['INST', 'install'],
  ['pu', 'pull'],
  ['Pu', 'Push'],
  ['rem', 'remove'],
  ['tra', 'trace'],
  ['instal1', 'install'],
  ['insall', 'install'],
  ['isntall', 'install'],
  ['nistall', 'install'],
  ['addd', 'add'],
  ['onfigure', 'configure'],
  ['xconfigure', 'configure'],
  ['drop', 'drop'],
  ['zap', 'drop'],
  ['tracing', 'tracing'],
])('%s runs %s', async (word, name) => {
  expect((await tool.findNearestCommand(word))?.name).toBe(name);
  expect((await seen(tool, [word])).path).toEqual(['tool', name]);
});

test.each([
  ['', 'it is empty'],
  ['sta', 'it begins two commands'],
  ['uninstall', 'it is two edits away'],
  ['nstall', 'a short name lost its first letter'],
  ['ponfigure', 'the first letter is another'],
  ['adz', 'it is too short'],
  ['pusl', 'it is near two commands'],
  ['DROP', 'the command is exact'],
  ['dro', 'it also begins an exact command'],
  ['dropd', 'it is also a typo of an exact command'],
  ['tracign', 'the command is hidden'],
])('%j runs nothing, because %s', async (word) => {
  expect(await tool.findNearestCommand(word)).toBeUndefined();
  const report = await refusal(tool, [word]);
  expect(report).toContain(`command "${word}"`);
  expect(report).not.toContain('tracing');
});

test('only a typo is announced', async () => {
  expect((await run(tool, 'INST')).stderr).toBe('');
  expect((await run(tool, 'isntall')).stderr).toBe(
    'tool install: took "isntall" to mean "install"\n',
  );
});

test('at most three names are suggested, and only near ones', async () => {
  expect(await refusal(tool, 'uninstall')).toContain('Did you mean "install"?');
  expect(await refusal(tool, 'xyzzy')).not.toContain('Did you mean');
  const many = toolOf(['a4', 'a3', 'a2', 'a1'].map((name) => echo(name)));
  expect(await refusal(many, 'a')).toContain(
    'ambiguous command "a"\nDid you mean "a1", "a2" or "a3"?',
  );
});

test.each([
  ['exactMatcher', exactMatcher, []],
  ['a matcher without typos', fuzzyMatcher({ typos: false }), ['INSTALL', 'in', 'inst']],
  [
    'a matcher with prefixes of three letters',
    fuzzyMatcher({ minPrefix: 3 }),
    ['INSTALL', 'inst', 'isntall'],
  ],
  ['a matcher without prefixes', fuzzyMatcher({ minPrefix: Infinity }), ['INSTALL', 'isntall']],
])('%s is injected and inherited', async (_title, match, expected) => {
  const nested = toolOf(toolOf(commands, { name: 'x' }), { match });
  const ran = [];
  for (const word of ['INSTALL', 'in', 'inst', 'isntall']) {
    if ((await run(nested, ['x', word])).status === 0) ran.push(word);
  }
  expect(ran).toEqual(expected);
});

test("a matcher of one's own cannot reach an exact command", async () => {
  const match = (word, candidates) => candidates.filter(({ name }) => name.endsWith(word));
  expect((await seen(toolOf(commands, { match }), 'tall')).path.at(-1)).toBe('install');
  expect(await refusal(toolOf(commands, { match }), 'rop')).toContain('unknown command');
});

test.each([
  ['bxixd', 'build', true],
  ['axtxaxtxon', 'attraction', true],
  ['pxlx', 'pull', false],
  ['ixsxaxl', 'install', false],
])(
  'a suggestion differs in at most two fifths of its letters: %s for %s is %s',
  async (word, name, isNear) => {
    const report = await refusal(toolOf(echo(name), { match: exactMatcher }), [word]);
    expect(report.includes(`"${name}"`)).toBe(isNear);
  },
);
