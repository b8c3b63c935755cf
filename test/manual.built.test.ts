import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { beforeAll, expect, test } from 'vitest';
import { exec, projectWith, root } from './helpers.js';

const names = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...names.map((name) => `docs/${name}`)];
const read = (page) => readFileSync(join(root, page), 'utf8');
const blocksOf = (page, ...languages) =>
  new MarkdownIt()
    .parse(read(page), {})
    .filter(({ type, info }) => type === 'fence' && languages.includes(info))
    .map(({ content }) => content);

function filesOf(page) {
  return blocksOf(page, 'ts', 'js').map((code) => {
    const [, name] =
      /^(?:#!.*\n)?\/\/ (\S+)\n/.exec(code) ?? expect.fail(`${page}: a block names no file`);
    return [join(page, name), code];
  });
}

// The @example in each name's TSDoc, as an editor shows it.
const EXAMPLES = Object.entries({
  index: ['Commander', 'defineCommand', 'flag', 'arg', 'key', 'lazy'],
  config: ['configFile', 'configFrom'],
  prompts: ['linePrompts'],
  clack: ['clackPrompts'],
  tools: ['defineTool', 'listTools'],
  mcp: ['mcpCommand'],
  values: ['json'],
  subcommandstest: ['run'],
}).flatMap(([entry, names]) =>
  names.map((name) => {
    const declarations = read(`dist/${entry}.d.cts`).split('/**');
    const own = declarations.filter((each) =>
      new RegExp(`\\*/\ndeclare \\w+ ${name}\\b`).test(each),
    );
    const [, code] =
      /@example\n \* ```ts\n(.*?)```/s.exec(own.join()) ?? expect.fail(`${name} has no @example`);
    // Beside the modules that the manual's own examples import.
    return [`docs/commands.md/example-${name}.ts`, code.replace(/^ \* ?/gm, '')];
  }),
);

const compilerOptions = {
  target: 'ES2022',
  module: 'NodeNext',
  strict: true,
  allowJs: true,
  checkJs: true,
  declaration: true,
  rootDir: '.',
  outDir: 'out',
};
const folder = projectWith({
  'tsconfig.json': JSON.stringify({ compilerOptions }),
  // What the example writes, so that its import compiles. The real one then takes its place.
  'docs/commands.md/commands/_index.d.ts': `declare const all: import('subcommands').Command[]; export default all;`,
  ...Object.fromEntries([...pages.flatMap(filesOf), ...EXAMPLES]),
});

beforeAll(async () => {
  const tsc = join(root, 'node_modules/.bin/tsc');
  for (const options of [[], ['--exactOptionalPropertyTypes', '--noEmit']]) {
    const compiled = await exec(tsc, options, { cwd: folder });
    expect(compiled).toEqual({ status: 0, stdout: '', stderr: '' });
  }
}, 120_000);

test.each(pages.filter((page) => filesOf(page).length))(
  'the examples of %s run as shown',
  async (page) => {
    const cwd = join(folder, 'out', page);
    const transcripts = blocksOf(page, 'console').flatMap((block) => block.split(/^\$ /m).slice(1));
    const tests = readdirSync(cwd).filter((name) => name.endsWith('.test.js'));
    expect(transcripts.length + tests.length).toBeGreaterThan(0);
    for (const transcript of transcripts) {
      const [line] = transcript.split('\n');
      const { stdout } = await exec('bash', ['-c', `exec 2>&1; ${line}`], { cwd });
      expect(`${line}\n${stdout}`).toBe(transcript);
    }
    for (const name of tests)
      expect(await exec('node', [name], { cwd })).toMatchObject({ status: 0 });
  },
);

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (target) =>
    Array.from(read(target).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the page of the API has every name under its entry, less those for the compiler alone', () => {
  const forCompiler = read('lib/contracts/inference.ts') + 'export type NarrowedAfter';
  const isForUsers = (name) =>
    /^(Flag|Arg)Input$/.test(name) || !new RegExp(`export \\w+ ${name}\\b`).test(forCompiler);
  const exported = read('test/build/exports.txt')
    .match(/^\w.*/gm)
    .map((line) => line.split(' '))
    .flatMap(([entry, , name]) => (isForUsers(name) ? `${entry} ${name}` : []));
  const listed = read('docs/api.md')
    .split('\n## ')
    .slice(1)
    .flatMap((section) => {
      const [entry, ...names] = Array.from(section.matchAll(/`([\w/]+)`/g), ([, name]) => name);
      return names.map((name) => `${entry} ${name}`);
    });
  expect(listed.sort()).toEqual(exported.sort());
});

test('the README leads to every page', () => {
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});
