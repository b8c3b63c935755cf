// One PowerShell takes all the lines of a suite, since it is slow to start. `^` is the cursor.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from 'subcommands/subcommandstest';
import { beforeAll, describe, expect, test } from 'vitest';
import { exec, lacks, root } from '../helpers.js';
import { AWKWARD, program } from './completion-program.js';
import { homeWith, lacksTerminal, terminalWith } from './completion-terminal.js';

const manual = readFileSync(join(root, 'docs/completion.md'), 'utf8');
const [, LOAD] = /^# PowerShell.*\n(.*)/m.exec(manual);
const load = (...scripts) =>
  scripts.map((script) => LOAD.replace('tool completion', script)).join('; ');

const ODD = ['k‘a’ “b”', 'l,m', '@n', '#o', '-p.q', '007', '(r)', 's`t', '2024-01-02T03:04:05Z'];
const FILES = {
  'bin/odd': `#!/usr/bin/env node
    import { writeFileSync } from 'node:fs';
    import { Commander, arg, flag } from 'subcommands';
    import { completionCommand } from 'subcommands/completion';
    import { path } from 'subcommands/values';
    import { record } from ${JSON.stringify(new URL('completion-program.js', import.meta.url))};
    const giving = (complete) => ({ rest: arg.string({ multiple: true, optional: true, complete }) });
    const value = flag.custom(path(), { alias: 'o' });
    const slowly = () => (setTimeout(() => writeFileSync('cleaned', ''), 30), ['done']);
    await new Commander({ name: 'odd' })
      .register(completionCommand())
      .register({ name: 'take', flags: { value }, args: giving(() => ${JSON.stringify(ODD)}), run: record })
      .register({ name: 'list', flags: { of: flag.choice(['a', 'b c', 'bd'], { multiple: true, separator: ',' }) }, run: record })
      .register({ name: 'slash', args: giving(() => ['a b\\\\', 'c']), run: record })
      .register({ name: 'tidy', args: giving(slowly), run: record })
      .register({
        name: 'echo',
        args: giving((word, { operands }) => [{ value: word + '!', description: JSON.stringify(operands) }]),
        run: record,
      })
      .main();`,
  precious: '',
  '-dash.yaml': '',
  '.hidden.yaml': '',
  'k:v.txt': '',
};

/** Presses Tab in each line before the suite's tests. A line that is in `runs` is then entered. */
function session(setUp, { runs = [], lines = [], files = {} }) {
  const { folder, env } = homeWith({ ...FILES, ...files });
  const cases = [
    ...runs.map(([line]) => ({ line, runs: true })),
    ...lines.map((line) => ({ line, runs: false })),
  ];
  let results;
  beforeAll(async () => {
    writeFileSync(join(folder, '.cases.json'), JSON.stringify(cases));
    const driver = join(import.meta.dirname, 'completion-powershell.ps1');
    const argv = ['-NoProfile', '-File', driver, '.cases.json', setUp];
    const { stdout, stderr } = await exec('pwsh', argv, { cwd: folder, env, timeout: 110_000 });
    expect(stderr).toBe('');
    results = JSON.parse(stdout.replaceAll(folder, '<home>'));
  }, 120_000);
  const after = (line) => results[cases.findIndex((each) => each.line === line)];

  if (runs.length) {
    test.each(runs)('completes and runs %s', (line, expected) => {
      const { offers, got } = after(line);
      expect(offers).toHaveLength(1);
      expect(JSON.parse(got)).toEqual(expected);
    });
  }
  test('leaves $LASTEXITCODE and $Error alone, and runs nothing that it is given', () => {
    expect(results.map(({ traces }) => traces)).toEqual(cases.map(() => [41]));
    expect(existsSync(join(folder, 'precious'))).toBe(true);
    expect(existsSync(join(folder, 'pwned'))).toBe(false);
  });
  return { after, has: (name) => existsSync(join(folder, name)) };
}

const textsOf = ({ offers }) => offers.map(([text]) => text);

/** Each line, with the operands that the program is told of. */
const READINGS = [
  ['odd echo $(Remove-Item precious) ^', ['$(Remove-Item precious)']],
  [
    'odd echo "a$(Remove-Item precious)" (rm precious) ^',
    ['a$(Remove-Item precious)', '(rm precious)'],
  ],
  [`odd echo 'a"b' '' 'c d\\' é世 %PATH% ^`, ['a"b', '', 'c d\\', 'é世', '%PATH%']],
  ["odd echo 'it''s' a` b \"c`\"d\" $HOME ^", ["it's", 'a b', 'c"d', '$HOME']],
  ['odd echo 007 1.0 1kb a,b -- -x ^', ['007', '1.0', '1kb', 'a,b', '-x']],
  ['odd echo a 2>&1 >out b `\n c ^ d', ['a', 'b', 'c']],
];
const readsWords = (after) =>
  test.each(READINGS)('reads the words of %j', (line, operands) => {
    expect(JSON.parse(after(line).offers[0][2])).toEqual(operands);
  });

describe.skipIf(lacks('pwsh'))('PowerShell', () => {
  const OFFERS = [
    ['my-tool deploy ^', ['live', 'test']],
    ['my-tool deploy --^', expect.arrayContaining(['--count', '--region', '--value'])],
    ['my-tool -^', expect.arrayContaining(['--region'])],
    ['my-tool o^', ['open']],
    ['shapes version --value ^', ['v9', 'v10', 'v1', 'v2/']],
    ['shapes show -n --json --c^', ['--cache']],
    ['shapes colors --value=grey,^', ['red', 'green']],
    ['shapes folder --value ^', ['bin/', "'deep end/'", 'functions/', 'node_modules/']],
    ['shapes config --value=.h^', ['--value=.hidden.yaml']],
    ['shapes view ^', expect.arrayContaining(['cache', './-dash.yaml', 'conf.yaml', 'bin/'])],
    ['shapes view c^', ['cache', 'conf.yaml']],
    ['my-tool open *.log^', ['./output.log']],
    ['my-tool deploy > ou^', ['./output.log']],
    // Quotes in a bare list would reach the program.
    ['odd list --of a,b^', ['bd']],
    ["odd list --of 'a,b^", ["'a,b c'", "'a,bd'"]],
    // With nothing to offer, the word stays, and no file is offered.
    ['my-tool deploy --count ^', [' ']],
    ['my-tool deploy --count con^', ['con']],
    ["shapes config --value 'some ^", ["'some "]],
    ['shapes config --value gone/^', ['gone/']],
    ['shapes broken --value con^', ['con']],
    ['shapes login --key-file con^', ['con']],
    ['foreign som^', ["'./some file.txt'"]],
  ];
  const SLOW = [
    ['shapes leak --value l^', 'leaked', 3],
    ['shapes child --value s^', 'spawned', 3],
    ['shapes blocked --value b^', 'b', 8],
    ['odd tidy ^', 'done', 3],
  ];
  const setUp = [
    "Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'",
    load('my-tool completion', 'shapes completion', 'box completion', 'odd completion'),
    load('my-tool completion --name linked --name short --name "it\'sé"'),
    "Set-Alias short my-tool; function it`'sé { my-tool @args }",
  ].join('; ');

  const { after, has } = session(setUp, {
    lines: [...[...OFFERS, ...SLOW, ...READINGS].map(([line]) => line), 'my-tool ^', 'shapes ^'],
    runs: [
      ['my-tool depl^ live', ['deploy', null, 'live']],
      ['$null; my-tool de^ploy --value x live', ['deploy', 'x', 'live']],
      ['(my-tool deploy li^)', ['deploy', null, 'live']],
      ['& ./bin/my-tool db migrate:^', ['migrate:up', null]],
      ['my-tool deploy live --value=a:b^', ['deploy', 'a:b:c', 'live']],
      ["my-tool deploy live --value 'd''e^", ['deploy', `d'e"f`, 'live']],
      ['my-tool deploy live --value="c d^', ['deploy', 'c d  e', 'live']],
      ['my-tool deploy live --value hé^', ['deploy', 'hé世', 'live']],
      ...AWKWARD.map((value) => [
        `my-tool deploy live --value=${value[0]}^`,
        ['deploy', value, 'live'],
      ]),
      ...ODD.map((value) => [
        `odd take -- '${value[0]}${value[0] === '-' ? 'p' : ''}^`,
        ['take', null, value],
      ]),
      ['shapes show -an^', ['show', 'north']],
      ['shapes stage --value prod^', ['stage', 'Production']],
      ['shapes --dry context --value ^', ['context', '42-true']],
      ['shapes colors --value=grey,gr^', ['colors', ['grey', 'green']]],
      ['shapes colors --value grey,r^,green', ['colors', ['grey', 'red', 'green']]],
      ['shapes home --value ~/m^', ['home', '<home>/my notes']],
      ['my-tool open som^', ['open', null, './some file.txt']],
      ['my-tool open --value=som^', ['open', 'some file.txt']],
      ['odd take -o=conf.y^', ['take', 'conf.yaml']],
      ['odd take -o=k:^', ['take', 'k:v.txt']],
      ['odd take -o=k:v^', ['take', 'k:v.txt']],
      ['odd take -o=out^', ['take', 'output.log']],
      ['shapes config --value CON^', ['config', 'conf.yaml']],
      ['shapes config --value x^', ['config', 'x $(touch pwned).yaml']],
      ["shapes config --value 'deep end/my^'", ['config', 'deep end/my app.yml']],
      ['shapes config --value=~/con^', ['config', '<home>/conf.yaml']],
      ['shapes config --value "$HOME/con^', ['config', '<home>/conf.yaml']],
      ['shapes configs --value a,con^', ['configs', ['a', 'conf.yaml']]],
      ['knock some^', ['knock', null, 'somewhere']],
      ['box kn^ somewhere', ['knock', null, 'somewhere']],
      ['linked deploy li^', ['deploy', null, 'live']],
      ['short deploy li^', ['deploy', null, 'live']],
      ['& "it\'sé" deploy li^', ['deploy', null, 'live']],
    ],
  });

  test.each(OFFERS)('offers after %s', (line, expected) => {
    expect(textsOf(after(line))).toEqual(expected);
  });

  readsWords(after);

  test('gives descriptions as tooltips, and nothing else that the program prints', () => {
    const described = ['deploy', 'deploy', 'costs $(touch pwned): `touch pwned`'];
    expect(after('my-tool ^').offers).toContainEqual(described);
    expect(after('shapes ^').offers).toContainEqual(['remove', 'remove', 'delete it']);
    expect(JSON.stringify([after('my-tool ^'), after('shapes ^')])).not.toMatch(
      /noise|removed|update/,
    );
  });

  test.each(SLOW)('the prompt comes back after %s', (line, text, seconds) => {
    expect(textsOf(after(line))).toEqual([text]);
    expect(after(line).seconds).toBeLessThan(seconds);
  });

  test('the program may clean up after its answer', () => expect(has('cleaned')).toBe(true));
});

// No package has the real one for Linux, so this sets a newer one to its ways.
describe.skipIf(lacks('pwsh'))("PowerShell, made to resemble 5.1 with npm's shim", () => {
  const setUp = [
    "$PSNativeCommandArgumentPassing = 'Legacy'",
    '[Console]::OutputEncoding = [System.Text.Encoding]::GetEncoding(437)',
    '$env:PATH = "$PWD/shims:$env:PATH"',
    // Without the filter, as a program with no banner may be loaded.
    'my-tool completion powershell | Out-String | Invoke-Expression',
    'odd completion powershell | Out-String | Invoke-Expression',
    "Set-Location 'deep end'",
  ].join('; ');
  // At a Tab another PowerShell runs it, so the shim sets the old one again.
  const shimOf = (name) => `$PSNativeCommandArgumentPassing = 'Legacy'
    $input | & node "$PSScriptRoot/../bin/${name}" $args
    exit $LASTEXITCODE`;
  const { after } = session(setUp, {
    files: { 'shims/my-tool.ps1': shimOf('my-tool'), 'shims/odd.ps1': shimOf('odd') },
    lines: READINGS.map(([line]) => line),
    runs: [
      ['my-tool deploy --value hé^ live', ['deploy', 'hé世', 'live']],
      ['my-tool.ps1 deploy li^', ['deploy', null, 'live']],
      ["odd take 'l^", ['take', null, 'l,m']],
      ['odd take --value=inner.^', ['take', 'inner.txt']],
      ['odd take -o=inner.t^', ['take', 'inner.txt']],
    ],
  });

  readsWords(after);

  test('the script is in ASCII, and has no operator that came later', async () => {
    const { stdout } = await run(program({ name: 'é’' }), 'completion powershell');
    expect(stdout).toMatch(/^[\n -~]+$/);
    expect(stdout).not.toMatch(/\?\?|\?\.|&&|\|\|| \? /);
  });
});

describe.skipIf(lacks('pwsh'))('a quoted word that ends in a backslash', () => {
  // The edition cannot be set, so the script is made to read another variable.
  const asEdition = (edition) =>
    `$Edition = '${edition}'; (odd completion powershell | Out-String).Replace('$PSEdition -ne', '$Edition -ne') | Invoke-Expression`;
  const line = 'odd slash ^';

  describe.each([
    ['Core', ["'a b\\'", 'c']],
    ['Desktop', ['c']],
  ])('in the edition %s', (edition, offered) => {
    const { after } = session(asEdition(edition), { lines: [line] });
    test('is offered only where it would arrive whole', () => {
      expect(textsOf(after(line))).toEqual(offered);
    });
  });
});

describe.skipIf(lacksTerminal('pwsh'))('PowerShell, with real keys', () => {
  const { enter, list } = terminalWith('pwsh', load('my-tool completion', 'shapes completion'));

  test.each([
    ['my-tool depl\t --value e\t l\t', ['deploy', 'e$(touch pwned)', 'live']],
    ['shapes config --value=de\tmy\t', ['config', 'deep end/my app.yml']],
    ['shapes colors --value=grey,gr\t', ['colors', ['grey', 'green']]],
    ['shapes broken --value con\t', ['broken', 'con']],
    ['shapes broken --value a,\tb', ['broken', 'a,b']],
  ])('completes %j', async (keys, expected) => {
    expect(await enter(keys)).toEqual(expected);
  });

  test("lists candidates in the function's order", async () => {
    await list('shapes version --value v', /v9\s+v10\s+v1\s+v2\//);
  });
});
