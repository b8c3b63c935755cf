import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { root } from '../helpers.js';
import { SETTINGS, compile, compileText } from './compile.js';

const filesIn = (folder, pattern) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(root, folder, name));

describe.each(Object.entries(SETTINGS))('with %s', (_name, options) => {
  test.runIf(options.strict)('the inferred types are exact, and wrong uses are refused', () => {
    expect(compile(filesIn('test/types', /\.test-d\.ts$/), options).errors).toEqual([]);
  });

  test('programs and plugins written against each release compile', () => {
    expect(compile(filesIn('test/types/releases', /\.ts$/), options).errors).toEqual([]);
  });

  test('the samples compile', () => {
    const lib = ['lib.es2023.d.ts'];
    expect(compile(filesIn('samples', /\.ts$/), { ...options, lib }).errors).toEqual([]);
  });
});

const HEAD = `import { Commander, arg, defineCommand, flag } from 'subcommands';\n`;

test('a mistake in the options is told in a few lines that name it', () => {
  const mistakes = [
    [`flag.boolean({ short: 'v' })`, 'short'],
    [`flag.boolean({ alias: 'v', defualt: true })`, 'defualt'],
    [`flag.count({ required: true, default: 1 })`, 'a required flag cannot have a default'],
    [`flag.string({ short: 'v' })`, 'short'],
    [`flag.int({ alias: 'n', defualt: 1 })`, 'defualt'],
    [`flag.choice(['a'], { default: 'b' })`, '"b"'],
    [`arg.string({ optional: true, required: false })`, 'required'],
  ];
  const { errors } = compileText(HEAD + mistakes.map(([code]) => code).join(';\n'));
  expect(errors).toHaveLength(mistakes.length);
  errors.forEach(({ message }, at) => {
    expect(message).toContain(mistakes[at][1]);
    expect(message.length, message).toBeLessThan(400);
  });
});

test('hovering over flags shows plain values', () => {
  const { program, source } = compileText(`${HEAD}
    defineCommand({ name: 'a', synopsis: 's', flags: { n: flag.int() }, run: (ctx) => void ctx.flags })`);
  const find = (node) => (node.getText() === 'ctx.flags' ? node : ts.forEachChild(node, find));
  const checker = program.getTypeChecker();
  expect(checker.typeToString(checker.getTypeAtLocation(find(source)))).toBe(
    '{ n: number | undefined; }',
  );
});

test('200 commands of 8 flags cost the compiler at most 100,000 instantiations', () => {
  const command = (n) => `tool.register(defineCommand({
    name: 'c${n}',
    synopsis: 's',
    flags: {
      a${n}: flag.string({ description: 'a${n}' }),
      b: flag.int({ default: ${n}, description: 'b' }),
      c: flag.boolean({ alias: 'c', description: 'c${n}' }),
      d: flag.string({ multiple: true, description: 'd' }),
      e: flag.choice(['x', 'y${n}'], { default: 'x' }),
      f: flag.number({ required: true }),
      g: flag.duration({ default: 5, env: 'G${n}' }),
      h: flag.count({ alias: 'v' }),
    },
    args: { file: arg.string() },
    run: ({ flags, args }) => console.log(flags.a${n}, flags.b + 1, flags.e, args.file),
  }));`;
  const commands = Array.from({ length: 200 }, (_, n) => command(n)).join('\n');
  const { program, errors } = compileText(`${HEAD}const tool = new Commander();\n${commands}`);
  expect(errors).toEqual([]);
  expect(program.getInstantiationCount()).toBeLessThanOrEqual(100_000);
});
