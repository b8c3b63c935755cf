import { existsSync, lstatSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { flag } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { run } from 'subcommands/subcommandstest';
import { expect, test } from 'vitest';
import { echo, folderWith, poseAs, toolOf } from '../helpers.js';

const FISH = '.config/fish/completions';

function home(files = {}, name = 'my-tool') {
  const HOME = folderWith(files);
  const tool = toolOf([echo('go'), completionCommand()], { name });
  const completion = (words, env?) => run(tool, `completion ${words}`, { env: { HOME, ...env } });
  return { HOME, completion, read: (path) => readFileSync(join(HOME, path), 'utf8') };
}

test.each([
  ['', { SHELL: '/usr/bin/fish' }, `${FISH}/my-tool.fish`, /new shell\.$/],
  [
    '',
    { SHELL: '/bin/zsh-5.9' },
    '.local/share/zsh/site-functions/_my-tool',
    /^\[\[ .* source '.*'$/,
  ],
  [
    '',
    { SHELL: '/opt/pwsh' },
    '.local/share/powershell/completions/my-tool.ps1',
    /^if \(Test-Path/,
  ],
  [
    'bash',
    { XDG_DATA_HOME: 'relative' },
    '.local/share/bash-completion/completions/my-tool',
    /^\[\[ /,
  ],
  ['bash', { XDG_DATA_HOME: '~/data' }, 'data/bash-completion/completions/my-tool', /^\[\[ /],
  ['bash', { BASH_COMPLETION_USER_DIR: '~/own:/other' }, 'own/completions/my-tool', /^\[\[ /],
  ['fish', { XDG_CONFIG_HOME: '~/c' }, 'c/fish/completions/my-tool.fish', /new shell/],
])(
  '--install %s with %j writes %s, twice, and --uninstall removes it',
  async (shell, given, place, last) => {
    const { HOME, completion, read } = home();
    const env = JSON.parse(JSON.stringify(given).replace('~', HOME));
    await completion(`--install ${shell}`, env);
    const lines = (await completion(`--install ${shell}`, env)).stdout.trimEnd().split('\n');
    expect([lines[0], lines.at(-1)]).toEqual([
      `wrote ${HOME}/${place}`,
      expect.stringMatching(last),
    ]);
    expect(read(place)).toMatch(/\n#BEGIN\n.*\n#END\n$/s);
    expect((await completion(`--uninstall ${shell}`, env)).stdout).toBe(
      `removed ${HOME}/${place}\n`,
    );
    expect(readdirSync(join(HOME, place, '..'))).toEqual([]);
    expect(await completion(`--uninstall ${shell}`, env)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^nothing/),
    });
  },
);

const saved = (release) =>
  readFileSync(
    join(import.meta.dirname, '../releases/completion', release, 'my-tool.fish'),
    'utf8',
  );

test.each(['first', 'second', 'third', 'fourth'])(
  'a script that was saved from the %s release is updated',
  async (release) => {
    const { completion, read } = home({ [`${FISH}/my-tool.fish`]: saved(release) });
    await completion('--install fish');
    expect(read(`${FISH}/my-tool.fish`)).toBe((await completion('fish')).stdout);
  },
);

test.each([
  ["the user's own", 'complete -c my-tool -a mine\n'],
  ['a script with a line after it', `${saved('fourth')}complete -c my-tool -a mine\n`],
  ['one with a line before it', `set mine 1\n${saved('second')}`],
  ["another program's", saved('fourth').replaceAll("program 'my-tool'", "program 'box'")],
])('a file that is %s is left alone, and so are all others', async (_whose, text) => {
  const { HOME, completion, read } = home({ [`${FISH}/my-tool.fish`]: text });
  for (const words of ['--install fish --name t --name my-tool', '--uninstall fish']) {
    expect(await completion(words)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('my-tool.fish is not'),
    });
  }
  expect([readdirSync(join(HOME, FISH)), read(`${FISH}/my-tool.fish`)]).toEqual([
    ['my-tool.fish'],
    text,
  ]);
});

test('a link to the script stays a link', async () => {
  const { HOME, completion, read } = home({
    'dotfiles/tool': saved('second'),
    [`${FISH}/keep`]: '',
  });
  symlinkSync(join(HOME, 'dotfiles/tool'), join(HOME, FISH, 'my-tool.fish'));
  await completion('--install fish');
  expect(lstatSync(join(HOME, FISH, 'my-tool.fish')).isSymbolicLink()).toBe(true);
  expect(read('dotfiles/tool')).toBe((await completion('fish')).stdout);
});

test.each([
  ['--install', 2, /SHELL="\/bin\/tcsh", so name it: bash, zsh, fish or powershell/],
  ['', 2, /give --install, or a shell/],
  ['--install --uninstall fish', 2, /cannot be used together/],
  ['--install fish --name ../up', 2, /"..\/up" cannot be a file's name/],
  ['--install fish', 1, /cannot write .*my-tool\.fish\n +caused by: ENOTDIR/],
])('"completion %s" fails with %i', async (words, status, cause) => {
  const { HOME, completion } = home({ '.config': 'a file in the way' });
  expect(await completion(words, { SHELL: '/bin/tcsh' })).toEqual({
    status,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
  expect(existsSync(join(HOME, '.local'))).toBe(false);
});

test('the help of completion names the program, and leads with --install', async () => {
  expect((await home().completion('--help')).stdout).toMatch(
    /^Usage: my-tool completion --install \[<shell>\]\n/,
  );
});

test('--install names the file that the shell reads', async () => {
  const lineOf = async (files, shell, env?) =>
    (await home(files).completion(`--install ${shell}`, env)).stdout.split('\n')[1];
  expect(await lineOf({}, 'zsh', { ZDOTDIR: '/z' })).toContain(' /z/.zshrc,');
  expect(await lineOf({}, 'bash')).toContain('~/.bashrc');
  poseAs('darwin');
  expect(await lineOf({}, 'bash')).toContain('~/.bash_profile');
  expect(await lineOf({ '.profile': '' }, 'bash')).toContain('~/.profile');
});

test.each([
  ['bin', /Tab works/],
  ['empty', /needs my-tool on your PATH[^\n]*\n$/],
  ['node_modules/.bin', /needs my-tool on your PATH[^\n]*\n$/],
])('with %s on the PATH, --install says %s', async (folder, words) => {
  const { HOME, completion } = home({ 'bin/my-tool': '', 'node_modules/.bin/my-tool': '' });
  expect((await completion('--install fish', { PATH: join(HOME, folder) })).stdout).toMatch(words);
});

test.each(['install', 'uninstall'])(
  "a program's own --%s is not that of completion",
  async (name) => {
    const HOME = folderWith();
    const tool = toolOf(completionCommand(), { strict: true, flags: { [name]: flag.boolean() } });
    expect((await run(tool, `--${name} completion fish`, { env: { HOME } })).stdout).toContain(
      '#BEGIN',
    );
    expect(readdirSync(HOME)).toEqual([]);
  },
);
