import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import dotenv from 'dotenv';
import fc from 'fast-check';
import { flag } from 'subcommands';
import { envFile } from 'subcommands/config';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, folderWith, rounds, seen, toolOf } from '../helpers.js';

const file = join(folderWith(), '.env');
const flags = { A: flag.string({ env: 'A' }), B: flag.string({ env: 'B' }) };
const tool = toolOf(echo('go', { flags }), { sources: [envFile({ paths: [file] })] });

async function read(text) {
  writeFileSync(file, text);
  const { stdout, stderr } = await run(tool, 'go', { env: { inherited: '' } });
  return { values: JSON.parse(stdout).flags, stderr: stderr.replaceAll(file, '.env') };
}

test.each([
  [String.raw`A="{\"k\":1}"`, { A: '{"k":1}' }],
  ["A='Bob's shop'", { A: "Bob's shop" }],
  ['A="say "hi" now"', { A: 'say "hi" now' }],
  ['A="x" # say "hi"', { A: 'x' }],
  ['A="x"# note', { A: 'x' }],
  [String.raw`A="a \" # b"`, { A: 'a " # b' }],
  ['A="C:\\dir\\"\nB="b"', { A: 'C:\\dir\\', B: 'b' }],
  ["A='C:\\new\\'", { A: 'C:\\new\\' }],
  [String.raw`A="one\ntwo"`, { A: 'one\ntwo' }],
  ['A="one\nB=two\n# three\nfour" # note', { A: 'one\nB=two\n# three\nfour' }],
  ["A='one\nBob's\nend'\nB=b", { A: "one\nBob's\nend", B: 'b' }],
  ['A="{\\"k\\"\n: 1}"', { A: '{"k"\n: 1}' }],
  ['A="Zm9v\nYmE="\nB="b"', { A: 'Zm9v\nYmE=', B: 'b' }],
  ['A=`it\'s "so"`', { A: 'it\'s "so"' }],
  ['A="C:\\dir\\" # the "dir"', { A: 'C:\\dir\\' }],
  ['A="C:\\dir\\"\nB=1\n# screen 15"', { A: 'C:\\dir\\', B: '1' }],
  ['A="{"c":"#fff"}"', { A: '{"c":"#fff"}' }],
  ['A="{\n  "k": "v"\n}"', { A: '{\n  "k": "v"\n}' }],
  ['A=db\t# main', { A: 'db' }],
  ['A= # none\nB = " b "', { B: ' b ' }],
  ["A='#$HOME'\nB=pa$s", { A: '#$HOME', B: 'pa$s' }],
  ["A='one\ntwo=' # Bob's key", { A: 'one\ntwo=' }],
  ["A='one\ntwo='\n# the users'\nB=5'", { A: 'one\ntwo=', B: "5'" }],
  ['A="one\n# two" # "2"', { A: 'one\n# two' }],
  ['A=$base/x\nbase=/srv', { A: '$base/x' }],
  ['A=a#b\nA=c\nOTHER=a#b\nMORE=${A}', { A: 'c' }],
])('%j gives its values with no warning', async (text, values) => {
  expect(await read(text)).toEqual({ values, stderr: '' });
});

test.each([
  ['A=pa#Zq8', { A: 'pa' }, /line 1 .* put the value in quotes/],
  ['\nA=#Zq8', {}, /line 2 .* put the value in quotes/],
  ['A="Zq8\nB=1\nC="x"', { A: '"Zq8', B: '1' }, /line 1 .* unclosed quote/],
  ['C="Zq8\nA=1\nB="#fff"', { A: '1', B: '#fff' }, /line 1 .* unclosed quote/],
  ['C="Zq8\nA=1\nB="\nb\n"', { A: '1', B: '\nb\n' }, /line 1 .* unclosed quote/],
  ["C='Zq8\nA=1\n# Bob's\nB=''", { A: '1' }, /line 1 .* unclosed quote/],
  ['C="a\nb"\nA="a" Zq8', { A: 'a' }, /line 3 .* after its closing quote/],
  [String.raw`A="Zq8\\b"`, { A: String.raw`Zq8\\b` }, /backslash/],
  [String.raw`A="C:\new"`, { A: 'C:\new' }, /backslash/],
  [String.raw`A='Zq8\'s'`, { A: String.raw`Zq8\'s` }, /backslash/],
  ['A="Zq8\nB=1\n# C="#fff"', { A: '"Zq8', B: '1' }, /line 1 .* unclosed quote/],
  ['A="C:\\dir\\"\nB=1\necho "Zq8"', { A: 'C:\\dir\\', B: '1' }, /line 3 .* is skipped/],
  ['export A="Zq8" C="c"', { A: 'Zq8" C="c' }, /more quotes/],
  [`A='Zq8'"'"'s'`, { A: `Zq8'"'"'s` }, /more quotes/],
  [String.raw`A="C:\\new"`, { A: String.raw`C:\\new` }, /backslash/],
  ['A="Zq8\nB=" #c"', { A: 'Zq8\nB=' }, /line 1 .* a later NAME=value/],
  ['A=$(pwd)/Zq8', { A: '$(pwd)/Zq8' }, /not expanded/],
  ['base=/srv\nA="$base/Zq8"', { A: '$base/Zq8' }, /line 2 .* not expanded/],
  ['A=$inherited/Zq8', { A: '$inherited/Zq8' }, /not expanded/],
  ['A=${HOME}/Zq8', { A: '${HOME}/Zq8' }, /not expanded/],
])('%j gives its values with a warning that quotes none', async (text, values, warning) => {
  const { stderr, ...got } = await read(text);
  expect(got).toEqual({ values });
  expect(stderr).toMatch(warning);
  expect(stderr).toMatch(/^(?!.*Zq8).*\n$/);
});

test.each([
  ['A=""', 'later'],
  ["A='' # none", 'later'],
  ['A=', 'first'],
  ['A=""\nA=', 'first'],
  ['B=""', 'first'],
])('after a file that sets A, %j gives it the value %j', async (text, value) => {
  const folder = folderWith({ 1: 'A=first', 2: text, 3: 'A=later' });
  const files = flag.string({ multiple: true, default: [`${folder}/1`, `${folder}/2`] });
  const sources = [envFile({ flag: files }), envFile({ paths: [`${folder}/3`] })];
  const layered = toolOf(echo('go', { flags }), { flags: { files }, sources });
  expect((await seen(layered, 'go')).flags.A).toBe(value);
});

// Each way to write a value, what it cannot hold, and what dotenv reads otherwise.
const QUOTINGS = [
  [(value) => value, /^\s|\s$|^["'`]|[#\n]/, /^$/],
  [(value) => `'${value}'`, /'/, /\\$/],
  [(value) => `\`${value}\``, /`/, /\\$/],
  [(value) => `"${value.replaceAll('"', '\\"')}"`, /\\/, /"/],
  [(value) => `"${value.replaceAll('"', '\\"').replaceAll('\n', '\\n')}"`, /\\/, /"/],
];

test('a value that is written in a usual quoting is read back, as dotenv reads it', async () => {
  const unit = fc.constantFrom(...'ab1 \t\n#="\'`\\/:$é😀');
  const assignment = fc
    .record({
      value: fc.string({ unit, minLength: 1 }),
      quoting: fc.constantFrom(...QUOTINGS),
      head: fc.constantFrom('', 'export ', '  ', '# "note\n\n'),
      equals: fc.constantFrom('=', ' = '),
      tail: fc.constantFrom('', ' ', ' # note', '\t# note'),
    })
    .filter(({ value, quoting: [, cannotHold] }) => !cannotHold.test(value));
  const property = fc.asyncProperty(
    assignment,
    assignment,
    fc.constantFrom('\n', '\r\n'),
    async (A, B, lineEnd) => {
      const text = Object.entries({ A, B })
        .map(
          ([name, { value, quoting, head, equals, tail }]) =>
            head + name + equals + quoting[0](value) + tail,
        )
        .join('\n')
        .replaceAll('\n', lineEnd);
      const { values } = await read(text);
      expect(values, text).toEqual({ A: A.value, B: B.value });
      const dialectsAgree = [A, B].every(({ value, quoting }) => !quoting[2].test(value));
      if (dialectsAgree) expect(values, text).toEqual(dotenv.parse(text));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: rounds(500) });
});

/** The third release cut a file into assignments like this, and had Node read each. */
function readAsThirdRelease(text) {
  const statement =
    /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)[^\S\n]*=[^\S\n]*((?:"[^"]*"|'[^']*'|`[^`]*`)?[^\n]*)\n?|[^\n]*\n?/g;
  const assignments = [...text.matchAll(statement)].filter(([, name]) => name);
  return Object.fromEntries(
    assignments.map(([, name, value]) => [name, parseEnv(`NAME=${value}\n`).NAME]),
  );
}

test('a value on which dotenv and the third release agree is unchanged', async () => {
  const joined = (pieces, by) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((some) => some.join(by));
  const comment = joined(["Bob's", "users'", '"so"', '15"', '`', "'", '"', 'B=', 'key'], ' ').map(
    (words) => `# ${words}`,
  );
  const lines = joined(['a', 'Zm9v=', 'B=', 'B=b', '# c', '', "it's", "A='", '5"', '`x`'], '\n');
  const quoted = fc
    .tuple(fc.constantFrom(...'"\'`'), lines)
    .map(([quote, inner]) => quote + inner.replaceAll(quote, '') + quote);
  const assignment = fc
    .tuple(
      fc.constantFrom('A=', 'B=', 'C=', 'export A = '),
      fc.oneof({ arbitrary: quoted, weight: 3 }, fc.constantFrom('x', '15"', "it's", '')),
      fc.option(comment, { freq: 2 }),
    )
    .map(([head, value, note]) => head + value + (note ? ` ${note}` : ''));
  const statements = fc.array(fc.oneof({ arbitrary: assignment, weight: 3 }, comment), {
    minLength: 1,
    maxLength: 5,
  });
  let multiline = 0;
  const property = fc.asyncProperty(statements, async (all) => {
    const text = `${all.join('\n')}\n`;
    const [theirs, earlier] = [dotenv.parse(text), readAsThirdRelease(text)];
    const { values } = await read(text);
    for (const name of ['A', 'B'].filter((each) => theirs[each] === earlier[each])) {
      expect(values[name], text).toBe(theirs[name] || undefined);
      multiline += Number(Boolean(theirs[name]?.includes('\n')));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: rounds(1000) });
  expect(multiline).toBeGreaterThan(20);
});
