import { fuzzyMatcher } from 'subcommands';
import { expect, test } from 'vitest';
import { echo, refusal, seen, toolOf } from '../helpers.js';

const carefulTool = (commands, options = {}) =>
  toolOf(commands, { match: fuzzyMatcher({ careful: true, ...options }) });

const commands = [
  ...[
    ...['add', 'find', 'pull', 'Push', 'build', 'freeze', 'backup', 'import', 'inspect', 'migrate'],
    ...['restart', 'validate', 'subscribe', 'deactivate', 'transfer', 'transform', 'trace'],
    ...['force-unlock', 'secret-get', 'cache:warm', 'sha256', 'dropdb', 'purgelog'],
  ].map((name) => echo(name)),
  echo('remove', { aliases: ['remove-all'] }),
  echo('drop', { exact: true }),
  echo('purgealog', { exact: true }),
  echo('tracing', { hidden: true }),
];
const tools = [carefulTool(commands), carefulTool(commands.toReversed())];

test.each([
  ['BUILD', 'build', 'only the case differs'],
  ['mig', 'migrate', 'it is a prefix of three letters'],
  ['MIG', 'migrate', 'it is a prefix in another case'],
  ['rem', 'remove', 'it begins two names of one command'],
  ['force-u', 'force-unlock', 'the prefix goes past the hyphen'],
  ['trac', 'trace', 'a hidden command has no prefixes'],
  ['buld', 'build', 'a letter is dropped'],
  ['BUIILD', 'build', 'a letter is added, in another case'],
  ['ubild', 'build', 'neighbours are swapped'],
  ['ifnd', 'find', 'the first letter may be swapped in a name of four'],
  ['fimd', 'find', 'the key is beside the right one'],
  ['fihd', 'find', 'the key is above the right one'],
  ['fand', 'find', 'a vowel stands for a vowel'],
  ['bakkup', 'backup', 'k sounds like c'],
  ['force_unlock', 'force-unlock', 'an underscore stands for the hyphen'],
  ['migrale', 'migrate', 'any letter may change in a long name'],
  ['vuild', 'build', 'the first key is beside the right one'],
  ['sah256', 'sha256', 'the number is intact'],
  ['friize', 'freeze', 'two vowels differ'],
  ['bacckupp', 'backup', 'two letters are doubled'],
  ['bcakpu', 'backup', 'two pairs are swapped'],
  ['mgirat', 'migrate', 'a pair is swapped and a vowel dropped'],
  ['valitale', 'validate', 'any two letters may change in a name of eight'],
])('%s runs %s, because %s', async (word, name) => {
  for (const tool of tools) expect((await seen(tool, [word])).path).toEqual(['tool', name]);
});

test.each([
  ['mi', 'the prefix is too short'],
  ['force', 'a hyphen follows the prefix'],
  ['cache', 'a colon follows the prefix'],
  ['sha', 'the prefix leaves a number off'],
  ['sha25', 'the prefix cuts a number'],
  ['sha257', 'a digit is changed'],
  ['sha265', 'digits are swapped'],
  ['build2', 'a digit is added'],
  ['ads', 'the name is too short for a changed letter'],
  ['dad', 'the name is too short for a swap of its first letter'],
  ['boold', 'the name is too short for two changed vowels'],
  ['fizd', 'the letter is neither near nor alike'],
  ['bacrup', 'the letter is neither near nor alike, in a name of six'],
  ['secret-set', 'the letter is neither near nor alike, in a name of parts'],
  ['guild', 'the first key is in another row'],
  ['reactivate', 'the first key is in another row, however long the name'],
  ['unspect', 'the first vowel is another'],
  ['gind', 'the name is too short for another first letter'],
  ['export', 'two edits change the first letter'],
  ['unsubscribe', 'two letters are put in front'],
  ['restore', 'two edits change a consonant in a name of seven'],
  ['force-relock', 'two edits change a consonant in a name of parts'],
  ['subscribers', 'it is the name and an ending'],
  ['volodote', 'it is three edits away'],
  ['DROP', 'the command is exact'],
  ['tracign', 'the command is hidden'],
])('%j is unknown, because %s', async (word) => {
  for (const tool of tools) {
    const report = await refusal(tool, [word]);
    expect(report).toContain(`unknown command "${word}"`);
    expect(report).not.toContain('tracing');
  }
});

test.each([
  ['trans', 'it begins two names'],
  ['transferm', 'it is one edit from two names'],
  ['transfarn', 'it is two edits from two names'],
  ['dro', 'it also begins an exact command'],
  ['dropd', 'it is also one edit from an exact command'],
  ['purgelo', 'it is also two edits from an exact command'],
  ['purgelof', 'it is a typo, and two edits from an exact command'],
])('%j is ambiguous, because %s', async (word) => {
  for (const tool of tools) {
    expect(await refusal(tool, [word])).toContain(`ambiguous command "${word}"`);
  }
});

test.each([
  [['new'], 'nwe', 'new'],
  [['publish', 'Publicize'], 'Publi', 'Publicize'],
  [['transfer', 'transform'], 'transfar', 'transfer'],
  [['tag-all', 'tagline'], 'tag', undefined],
  [['stop-all', 'step'], 'stop', undefined],
])('among %j, %s finds %s', async (names, word, name) => {
  const tool = carefulTool(names.map((each) => echo(each)));
  expect((await tool.findNearestCommand(word))?.name).toBe(name);
});

test.each([
  [{ typos: false }, ['MIGRATE', 'mig']],
  [{ minPrefix: 2 }, ['MIGRATE', 'mi', 'mig', 'mirgate', 'megrete']],
  [{ minPrefix: Infinity }, ['MIGRATE', 'mirgate', 'megrete']],
])('%o changes what is guessed', async (options, expected) => {
  const tool = carefulTool(commands, options);
  const found = [];
  for (const word of ['MIGRATE', 'mi', 'mig', 'mirgate', 'megrete']) {
    if (await tool.findNearestCommand(word)) found.push(word);
  }
  expect(found).toEqual(expected);
});

test('a word of over 200 characters is not compared', async () => {
  const name = 'ab'.repeat(100);
  const tool = carefulTool(echo(name));
  expect((await tool.findNearestCommand(`${name.slice(0, -2)}ba`))?.name).toBe(name);
  expect(await tool.findNearestCommand(`${name}bb`)).toBeUndefined();
});
