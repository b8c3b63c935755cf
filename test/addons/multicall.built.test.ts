import {
  copyFileSync,
  existsSync,
  linkSync,
  lstatSync,
  readFileSync,
  readdirSync,
  readlinkSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsup';
import { beforeAll, describe, expect, test } from 'vitest';
import { exec, folderWith, projectWith, root } from '../helpers.js';

// The sample as one file, far from any node_modules.
const home = folderWith();
const box = join(home, 'box.mjs');
beforeAll(async () => {
  await build({
    config: false,
    entry: { box: join(root, 'dist/samples/multicall/main.js') },
    outDir: home,
    outExtension: () => ({ js: '.mjs' }),
    format: 'esm',
    splitting: false,
    noExternal: [/./],
    // The project's own would lead the package's name to the source.
    tsconfig: join(folderWith({ 'tsconfig.json': '{}' }), 'tsconfig.json'),
    silent: true,
  });
}, 60_000);

function named(name, link = symlinkSync) {
  const path = join(folderWith(), name);
  link(box, path);
  return path;
}
const output = async (...call) => (await exec(...call)).stdout;

describe.concurrent('multicall', () => {
  test.each([
    ['a symlink', 'hello', symlinkSync],
    ['a symlink that ends in .js', 'hello.js', symlinkSync],
    ['a hard link that ends in .mjs', 'hello.mjs', linkSync],
    ['a copy', 'hello', copyFileSync],
  ])('runs the tool that it was started as, through %s', async (_title, name, link) => {
    expect(await exec(named(name, link), ['you', '-v'])).toEqual({
      status: 0,
      stdout: 'hello you\n',
      stderr: 'running hello\n',
    });
  });

  test('the first word beats the name, which beats the variable, which beats the line', async () => {
    const env = { RUN_MODE: 'reverse' };
    expect(await output(named('hello'), ['--multicall-command=reverse', 'a', 'b'])).toBe('b a\n');
    expect(await output(named('hello'), ['a'], { env })).toBe('hello a\n');
    expect(await output(box, ['hello', 'a'], { env })).toBe('a hello\n');
    expect(await output(box, ['hello', 'a'], { env: { RUN_MODE: '' } })).toBe('hello a\n');
  });

  test('guesses nothing from the first three', async () => {
    const refused = {
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/unknown tool "hel".*\nThe tools are: hello, reverse\n$/),
    };
    expect(await exec(box, ['--multicall-command=hel'])).toEqual(refused);
    expect(await exec(box, [], { env: { RUN_MODE: 'hel' } })).toEqual(refused);
    expect((await exec(named('hel'))).stderr).toMatch(/^Usage: box /);
  });

  test('help, errors and the version use the name that it was started as', async () => {
    const hello = named('hello');
    expect(await output(hello, ['--help'])).toMatch(/^Usage: hello \[flags\]/);
    expect(await output(hello, ['--version'])).toBe('hello 1.0.0\n');
    expect((await exec(hello, ['--shot'])).stderr).toBe(
      'hello: unknown flag "--shot"\nDid you mean "--shout"?\nRun "hello --help" for usage.\n',
    );
  });

  test.each(['-e', '--eval'])(
    'under node %s, the first word is no name of a file',
    async (option) => {
      const code = [option, `import(${JSON.stringify(box)})`];
      expect(await output('node', [...code, 'hello', 'you'])).toBe('hello you\n');
      expect((await exec('node', [...code, 'some/dir/hello', 'reverse'])).status).toBe(2);
      expect(await exec('node', [...code, 'install'], { cwd: folderWith() })).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining('there is no file to link to'),
      });
    },
  );

  test("a script does not take its runtime's name for its own", async () => {
    expect(await output('node', [box, 'hello'], { argv0: 'reverse' })).toBe('hello world\n');
  });

  test('the bundle corrects typos', async () => {
    expect(await output(box, ['hlelo'])).toBe('hello world\n');
  });

  test('an existing program keeps its words and exit code, and still runs alone', async () => {
    for (const program of [
      named('reverse'),
      join(root, 'dist/samples/multicall/reverse-alone.js'),
    ]) {
      expect(await output(program, ['--help', '--', '-v'])).toBe('-v -- --help\n');
      expect((await exec(program)).status).toBe(64);
    }
  });
});

describe.concurrent('install', () => {
  test('links each tool beside the program, once', async () => {
    const copy = named('box.mjs', copyFileSync);
    const hello = join(copy, '../hello');
    expect(await output(copy, ['install'])).toContain(`linked ${hello} -> box.mjs`);
    expect(readdirSync(join(copy, '..'))).toEqual(['box.mjs', 'hello', 'reverse']);
    expect(await output(hello)).toBe('hello world\n');
    const { ctimeMs } = lstatSync(hello);
    expect(await output(copy, ['install'])).toBe('every tool is linked already\n');
    expect(lstatSync(hello).ctimeMs).toBe(ctimeMs);
  });

  test('makes the folder, but not in a dry run', async () => {
    const bin = join(folderWith(), 'new/bin');
    expect(await output(box, ['install', '--dry-run', bin])).toContain(`would link ${bin}/hello`);
    expect(existsSync(bin)).toBe(false);
    await exec(box, ['install', bin]);
    expect(readlinkSync(join(bin, 'hello'))).toBe(box);
  });

  test.each(['..', 'a/b'])('links nothing when a tool is named %s', async (name) => {
    const cwd = projectWith({
      'main.js': `import { Commander } from 'subcommands';
        import { installCommand } from 'subcommands/multicall';
        await new Commander().register({ name: '${name}', run() {} }).register(installCommand()).main();`,
    });
    const bin = folderWith();
    expect(await exec('node', ['main.js', 'install', bin], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`"${name}" cannot be a file's name`),
    });
    expect(readdirSync(bin)).toEqual([]);
  });

  test('names a conflict and changes nothing', async () => {
    const [withFile, withDanglingLink] = [folderWith({ reverse: 'mine' }), folderWith()];
    symlinkSync('nowhere', join(withDanglingLink, 'reverse'));
    for (const bin of [withFile, withDanglingLink]) {
      expect(await exec(box, ['install', bin])).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining(join(bin, 'reverse')),
      });
      expect(readdirSync(bin)).toEqual(['reverse']);
    }
    expect(readFileSync(join(withFile, 'reverse'), 'utf8')).toBe('mine');
  });
});
