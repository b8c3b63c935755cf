import { Commander, alias, flag } from 'subcommands';
import { BufferWriter, run, throwingWriter } from 'subcommands/subcommandstest';
import { describe, expect, test } from 'vitest';
import { echo, seen, toolOf } from './helpers.js';

describe('register', () => {
  test.each([
    ['a name', echo('a')],
    ['an alias of that name', alias('a', echo('b'))],
    ['that name among its aliases', echo('b', { aliases: ['a'] })],
    ['a commander of that name', new Commander({ name: 'a' })],
  ])('refuses %s a second time, in any group', (_title, second) => {
    expect(() => toolOf(echo('a')).register(second, 'other')).toThrow(
      'tool: command name "a" is used twice',
    );
  });

  test('refuses a command that has one alias twice', () => {
    expect(() => toolOf(echo('a', { aliases: ['b', 'b'] }))).toThrow('"b" is used twice');
  });

  test.each(['', '-x', 'two words', 'a\nb', 'a\x1b', 'a\u00a0b'])('refuses the name %j', (name) => {
    expect(() => toolOf(echo(name))).toThrow('cannot be typed');
  });

  test.each(['db:migrate', '1', 'größe', '部署', 'constructor', '__proto__'])(
    'runs a command named %s',
    async (name) => {
      expect((await seen(toolOf(echo(name)), [name])).path).toEqual(['tool', name]);
    },
  );

  test('refuses what is no command', () => {
    expect(() => new Commander({ name: 'tool' }).register(undefined)).toThrow(
      'needs a named command',
    );
  });

  test('refuses a cycle, also through an alias', () => {
    const inner = new Commander({ name: 'inner' });
    const tool = toolOf(toolOf(inner, { name: 'middle' }));
    expect(() => tool.register(tool)).toThrow('cycle');
    expect(() => inner.register(alias('up', tool))).toThrow('cycle');
  });

  test('changes nothing when it fails', () => {
    const tool = toolOf(echo('a'));
    expect(() => tool.register(echo('b', { aliases: ['c', 'a'] }))).toThrow();
    expect([tool.findCommand('b'), tool.findCommand('c')]).toEqual([undefined, undefined]);
  });

  test('takes a class, and calls run as its method', async () => {
    class Hello {
      name = 'hello';
      #text = 'hi';
      run({ stdout }) {
        stdout.write(this.#text);
      }
    }
    expect((await run(toolOf(new Hello()), 'hello')).stdout).toBe('hi');
  });
});

describe('visitors', () => {
  const tool = new Commander({
    name: 'tool',
    flags: { zone: flag.string({ alias: 'z' }), dryRun: flag.boolean() },
  })
    .addFlags({ all: flag.boolean() })
    .importantFlag('z')
    .importantFlag('dryRun')
    .register(echo('y'), 'second')
    .register(echo('x'), 'second')
    .register(echo('w'), 'first');
  const collect = (method, pick) => {
    const items = [];
    tool[method]((...visited) => items.push(pick(...visited)));
    return items;
  };

  test('give groups by name, and commands as they were registered', () => {
    expect(collect('visitGroups', (group) => [group.name, group.commands.length])).toEqual([
      ['first', 1],
      ['second', 2],
    ]);
    expect(collect('visitCommands', (group, { name }) => `${group.name}/${name}`)).toEqual([
      'first/w',
      'second/y',
      'second/x',
    ]);
  });

  test('give flags by name', () => {
    expect(collect('visitAll', ({ name }) => name)).toEqual(['all', 'dry-run', 'zone']);
    expect(collect('visitAllImportant', ({ name }) => name)).toEqual(['dry-run', 'zone']);
  });

  test('cannot change the order, and nor can help', async () => {
    tool.visitGroups((group) => group.commands.reverse());
    await run(tool, '--help');
    expect(collect('visitCommands', (_group, { name }) => name)).toEqual(['w', 'y', 'x']);
  });

  test('an undeclared important flag, or a flag added twice, throws at once', () => {
    expect(() => tool.importantFlag('nope')).toThrow('important flag "nope" is not declared');
    expect(() => tool.addFlags({ zone: flag.int() })).toThrow('"zone" is declared twice');
    expect(() => tool.addFlags({ z: flag.int() })).toThrow('uses the name "z" a second time');
  });
});

describe('writers', () => {
  test("default to the process's", () => {
    const tool = new Commander();
    expect(tool.stdout).toBe(process.stdout);
    expect(tool.stderr).toBe(process.stderr);
  });

  test('are injected or assigned, and inherited unless a commander has its own', async () => {
    const [outer, errors, own] = [new BufferWriter(), new BufferWriter(), new BufferWriter()];
    const tool = toolOf(
      [toolOf(echo('a'), { name: 'plain' }), toolOf(echo('b'), { name: 'own', stdout: own })],
      { stdout: outer },
    );
    tool.stderr = errors;
    for (const argv of [
      ['plain', 'a'],
      ['own', 'b'],
      ['own', 'nope'],
    ])
      await tool.execute(argv);
    expect(JSON.parse(outer.text).path).toEqual(['tool', 'plain', 'a']);
    expect(JSON.parse(own.text).path).toEqual(['tool', 'own', 'b']);
    expect(errors.text).toContain('tool own: unknown command "nope"');
  });

  test.each(['', 'help', 'flags', 'commands', '--version', 'nope', 'hlep', 'help --bad'])(
    'of a run get all that "%s" prints',
    async (line) => {
      const options = {
        version: '1',
        flags: { all: flag.boolean() },
        stdout: throwingWriter,
        stderr: throwingWriter,
      };
      const { status, stdout, stderr } = await run(toolOf([], options).registerBuiltins(), line, {
        console: 'fail',
      });
      expect(status).not.toBe(1);
      expect(stdout + stderr).not.toBe('');
    },
  );
});
