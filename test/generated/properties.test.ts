// Where options meet: whole generated programs, held to what their users mean.
import { completionCommand } from 'subcommands/completion';
import { describe, toManPages } from 'subcommands/docs';
import { expect, test, vi } from 'vitest';
import { rounds } from '../helpers.js';
import { marks, strayWords } from '../words/marks.js';
import { build, intent, nodesAt, pathsOf, program, random, withMistake } from './programs.js';

const runs = rounds(150);
vi.setConfig({ testTimeout: 60_000 + runs * 100 });

async function execute(tool, argv, env = {}, isTTY = false) {
  const result = { stdout: '', stderr: '' };
  const into = (name) => ({ isTTY, write: (text) => void (result[name] += text) });
  const status = await tool.execute(argv, {
    env,
    stdin: { isTTY },
    stdout: into('stdout'),
    stderr: into('stderr'),
  });
  const got = result.stdout.startsWith('{') ? JSON.parse(result.stdout) : undefined;
  return { ...result, status, got, cause: result.stderr.split('\n')[0] };
}

/** Runs a check for each seed. It gives how many cases it tried, and those must not be too few. */
async function holds(least, check) {
  let tried = 0;
  for (let seed = 1; seed <= runs; seed++) {
    const dice = random(seed);
    const about = (tree, argv) =>
      `seed ${seed}: tool ${argv.join(' ')}\n${JSON.stringify(tree, (_key, value) => value || undefined)}`;
    tried += Number(await check(dice, about));
  }
  expect(tried).toBeGreaterThan(runs * least);
}

test('a line that is spelt from an intent gives that intent or is refused', () =>
  holds(0.9, async (dice, about) => {
    const tree = program(dice);
    const { want, argv, env } = intent(dice, tree);
    const tool = build(tree);
    const { status, got } = await execute(tool, argv, env);
    if (status === 2) return false;
    expect(got, about(tree, argv)).toEqual(want);
    expect((await tool.parse(argv, { env, stderr: { write() {} } })).path.slice(1)).toEqual(
      want.path,
    );
    expect((await tool.route(argv)).steps.slice(1).map(({ name }) => name)).toEqual(want.path);
    return true;
  }));

test("a command's flag before its name never runs another command", () =>
  holds(0.1, async (dice, about) => {
    const tree = program(dice);
    const [target] = dice.shuffle(tree.children);
    const byDefault = tree.children.find(({ name }) => name === tree.defaultCommand);
    const early = byDefault?.flags.find(({ kind }) => kind === 'boolean' || kind === 'optional');
    if (!early) return false;
    const argv = [`--${early.name}`, target.name, dice.fresh()];
    expect((await execute(build(tree), argv)).status, about(tree, argv)).toBe(2);
    return true;
  }));

test("unknown flags and their values before a command's name never run the default command", () =>
  holds(0.5, async (dice, about) => {
    const tree = program(dice);
    const [byDefault, target] = dice.shuffle(tree.children);
    const rest = { multiple: true, optional: true, unknownFlags: dice.pick([true, 'verbatim']) };
    Object.assign(tree, {
      defaultCommand: byDefault.name,
      args: undefined,
      flagsFirst: false,
      rules: [],
    });
    Object.assign(byDefault, {
      args: { rest },
      flagsFirst: false,
      children: [],
      rules: [],
      defaultCommand: undefined,
    });
    for (const each of [...tree.flags, ...byDefault.flags]) each.local = false;
    const use = () =>
      dice.pick([
        [`--${dice.fresh()}`],
        [`--${dice.fresh()}`, dice.fresh()],
        [`--${dice.fresh()}=1`],
      ]);
    const unknown = Array.from({ length: 1 + dice.below(4) }, use).flat();
    const argv = [...unknown, target.formerly ?? target.name];
    const tool = build(tree);
    const { status, stderr } = await execute(tool, argv);
    expect([status, stderr], about(tree, argv)).toEqual([
      2,
      expect.stringContaining('is a command'),
    ]);
    // No offered line may trip over the unknown flags.
    for (const [, line] of stderr.matchAll(/"tool ([^"]*)"(?! for)/g)) {
      expect((await execute(tool, line.split(' '))).stderr, about(tree, argv)).not.toContain(
        'unknown flag',
      );
    }
    return true;
  }));

test('after a mistake, onError gets the default report, and the flags that peek gives', () =>
  holds(0.2, async (dice, about) => {
    const tree = program(dice, { secrets: true });
    const { argv: right, env } = intent(dice, tree, 'Zq8Xk2Wv9R');
    const argv = withMistake(dice, tree, right);
    const flags = {};
    const onError = (_error, { root, get, stderr }, report) => {
      root.visitAll(({ key, definition }) => (flags[key] = get(definition)));
      stderr.write(report.text);
    };
    const usual = await execute(build(tree), argv, env);
    const tool = build(tree, [], { onError });
    expect(await execute(tool, argv, env), about(tree, argv)).toEqual(usual);
    expect(await tool.peek(argv, { env }), about(tree, argv)).toMatchObject(
      Object.fromEntries(Object.entries(flags).filter(([, value]) => value && value.length !== 0)),
    );
    return usual.status === 2;
  }));

test('an unrelated command changes the meaning of no line', () =>
  holds(0.5, async (dice, about) => {
    const tree = program(dice);
    const { argv: right, env } = intent(dice, tree);
    const argv = dice.chance(0.5) ? right : withMistake(dice, tree, right);
    const { status, got } = await execute(build(tree), argv, env);
    expect(await execute(build(tree, ['qqqzzz']), argv, env), about(tree, argv)).toMatchObject({
      status,
      got,
    });

    // The same for a command that becomes a commander by getting its first one.
    const leaf = dice.pick(
      pathsOf(tree)
        .map((path) => nodesAt(tree, path).at(-1))
        .filter(({ children }) => !children.length),
    );
    const first = { name: 'qqqzzz', flags: [], args: {}, children: [], rules: [] };
    leaf.children = [first];
    expect(await execute(build(tree), argv, env), about(tree, argv)).toMatchObject({ status, got });
    return status === 0;
  }));

test('a line that a hint offers runs or fails differently, and keeps every flag', () =>
  holds(0.5, async (dice, about) => {
    const tree = program(dice);
    const tool = build(tree);
    const flags = pathsOf(tree).flatMap((path) => nodesAt(tree, path).at(-1).flags);
    const spelt = ({ name, alias }, end) => new RegExp(`^(--(no-)?(old-)?${name}|-${alias})${end}`);
    // A word in the place of a value may not have been meant as a flag.
    const named = (words, skipsValues = false) =>
      flags.filter((flag) => {
        const end = words.includes('--') ? words.indexOf('--') : words.length;
        const isValue = (at) =>
          !words[at - 1]?.startsWith('--no-') &&
          flags.some(
            (each) =>
              ['one', 'list', 'absent', 'negatable'].includes(each.kind) &&
              spelt(each, '$').test(words[at - 1]),
          );
        return words
          .slice(0, end)
          .some((word, at) => spelt(flag, '(=|$)').test(word) && !(skipsValues && isValue(at)));
      });
    let offers = 0;
    for (let round = 0; round < 10; round++) {
      const { argv: right, env } = intent(dice, tree);
      const argv = withMistake(dice, tree, right);
      const first = await execute(tool, argv, env);
      for (const [, line] of first.stderr.matchAll(/"tool ([^"]*)"(?! for)/g)) {
        const words = line.split(' ').map((word) => word.replace(/^'(.*)'$/, '$1'));
        const second = await execute(tool, words, env);
        const story = `${about(tree, argv)}\n${first.stderr}${second.stderr}`;
        expect(second.status === 0 || second.stderr !== first.stderr, story).toBe(true);
        offers++;
        // Only the flags of the commands that the offered line reaches can be kept as flags.
        const reached = nodesAt(
          tree,
          (await tool.route(words)).steps.slice(1).map(({ name }) => name),
        );
        if (reached.at(-1).flagsFirst) continue;
        const typed = named(argv, true).filter(
          (each) =>
            reached.at(-1).flags.includes(each) ||
            reached.some(
              ({ flags, inheritFlags }) => inheritFlags && flags.includes(each) && !each.local,
            ),
        );
        expect(named(words), story).toEqual(expect.arrayContaining(typed));
        for (const { name } of second.got ? typed : [])
          expect(second.got.flags, story).toHaveProperty(name);
        expect(argv.filter((word) => !words.includes(word)).length, story).toBeLessThan(2);
      }
    }
    return offers;
  }));

/** Fills in a usage line, and says which name each value was written for. */
function fillIn(dice, form, { flags, inheritedFlags }, subcommand) {
  const want = {};
  const fill = (text) =>
    text
      .replace(/\[(?!no-)([^[\]]*)\]/g, (_all, inner) => (dice.chance(0.6) ? inner : ''))
      .replace(/<(\w+)>(\.\.\.)?/g, (_all, name, dots) => {
        const texts = Array.from({ length: dots ? 1 + dice.below(3) : 1 }, dice.fresh);
        (want[name] ??= []).push(...texts);
        return texts.join(' ');
      });
  const optional = [...flags, ...inheritedFlags].filter(
    (each) => !each.required && !(each.local && subcommand),
  );
  const uses = optional
    .filter(() => dice.chance(0.5))
    .map(({ label }) => label.replace(/^-\w, |, --no-.*/g, ''));
  const line = fill(
    form.replace('[flags]', uses.join(' ')).replace(/\[?<subcommand>.*/, subcommand),
  );
  return { want, argv: line.split(' ').filter(Boolean).slice(1) };
}

test('a usage line, filled in, gives its values to the names that it shows', () =>
  holds(0.8, async (dice, about) => {
    const tree = program(dice);
    for (const path of pathsOf(tree)) nodesAt(tree, path).at(-1).rules = [];
    const path = dice.pick(pathsOf(tree));
    const tool = build(tree, ['plain']);
    const view = await tool.view(path);
    let tried = 0;
    for (const form of view.usage) {
      const namesCommand = form.includes('<subcommand>');
      const page = namesCommand ? view : (view.defaultView ?? view);
      const { want, argv } = fillIn(dice, form, page, namesCommand ? 'plain' : '');
      const { got, stderr } = await execute(tool, argv);
      const story = `${about(tree, argv)}\n${form}\n${stderr}`;
      expect(got, story).toBeDefined();
      const values = Object.entries({ ...got.flags, ...got.args })
        .map(([name, value]) => [name, [value].flat().filter((each) => /^w\d/.test(each))])
        .filter(([, texts]) => texts.length);
      expect(Object.fromEntries(values), story).toEqual(want);
      tried++;
    }
    return tried;
  }));

test('completion offers the next command and flag of a line that runs', () =>
  holds(1, async (dice, about) => {
    const tree = program(dice);
    const { want, argv, env } = intent(dice, tree);
    const tool = build(tree).register(completionCommand());
    if ((await execute(tool, argv, env)).status) return 0;
    let tried = 0;
    for (const [at, word] of argv.entries()) {
      const isFlag = word.startsWith('--') && word.slice(2) in want.flags;
      if (!isFlag && !want.path.includes(word)) continue;
      const typed = [...argv.slice(0, at), word.slice(0, -1)].join(' ');
      const { stdout } = await execute(tool, ['completion', `--try=${typed}`, 'bash'], env);
      expect(stdout.split(/\s+/), about(tree, [typed])).toContain(word);
      tried++;
    }
    return tried;
  }));

test('no output of the library holds a secret', () =>
  holds(1, async (dice, about) => {
    const secret = 'Zq8Xk2Wv9RZq8Xk2Wv9R';
    const tree = program(dice, { secrets: true });
    const tool = build(tree);
    // Only a command that is loaded can tell of its secrets.
    expect(JSON.stringify(toManPages(await describe(tool)))).not.toContain('Zq8');
    const secretFlags = pathsOf(tree)
      .flatMap((path) => nodesAt(tree, path).at(-1).flags)
      .filter(({ secret }) => secret);
    let refused = 0;
    for (let round = 0; round < 15; round++) {
      const { argv: right, env } = intent(dice, tree, secret);
      if (!right.join().includes(secret)) continue;
      const argv = withMistake(dice, tree, right);
      const { status, stderr } = await execute(tool, argv, env);
      // Cut off from both its flag and its command, a secret is a word like any other.
      const [, reached] = /^tool ?([^:]*):/.exec(stderr) ?? [];
      const nodes = nodesAt(tree, reached ? reached.split(' ') : []);
      const own = [
        ...nodes.flatMap(({ flags }) => flags),
        ...Object.values(nodes.at(-1).args ?? {}),
      ];
      const isMarked = argv.some((word) => word.startsWith('-') && word.includes(secret));
      const hasFlag = secretFlags.some(({ name, alias }) =>
        argv.some((word) => new RegExp(`^(--(old-)?${name}|-${alias})(=|$)`).test(word)),
      );
      if (!own.some(({ secret }) => secret) && !hasFlag && !isMarked) continue;
      expect(stderr, about(tree, argv)).not.toMatch(/Zq|8X|k2|Wv|9R/);
      refused += Number(status === 2);
    }
    return refused;
  }));

test("with a catalogue of marks, no word of the library's is left", () =>
  holds(5, async (dice, about) => {
    const tree = program(dice, { secrets: true });
    const tool = build(tree, [], { messages: marks }).registerBuiltins();
    const nodes = pathsOf(tree).map((path) => nodesAt(tree, path).at(-1));
    const names = nodes.flatMap((node) => [node, ...node.flags].map(({ name }) => name));
    const own = [...names, 'old was alone first rest last tail'];
    const lines = pathsOf(tree).map((path) => ({ argv: ['help', ...path], env: {} }));
    for (let round = 0; round < 10; round++) {
      const { argv, env } = intent(dice, tree, 'w0');
      lines.push({ argv: withMistake(dice, tree, argv), env });
    }
    let marked = 0;
    for (const { argv, env } of lines) {
      const { stdout, stderr, got } = await execute(tool, argv, env);
      const said = (got ? '' : stdout) + stderr;
      expect(strayWords(said, own, argv), `${about(tree, argv)}\n${said}`).toEqual([]);
      marked += Number(said.includes('§'));
    }
    return marked;
  }));

test('whatever is answered, a command gets only what the same text on the line would give', () =>
  holds(0.3, async (dice, about) => {
    const tree = program(dice, { secrets: true });
    const { want, argv, env } = intent(dice, tree, 'w0');
    const nodes = nodesAt(tree, want.path);
    const flags = nodes.flatMap((node) => node.flags);
    for (const each of flags) each.isAsked = true;
    const answers = new Map();
    function ask({ name, kind }) {
      const texts =
        kind === 'boolean' ? ['true', 'no', 'maybe'] : ['', ' a,b ', '--x', 'false', dice.fresh()];
      answers.set(
        name,
        Array.from({ length: 1 + dice.below(2) }, () => dice.pick(texts)),
      );
      if (dice.chance(0.2)) answers.delete(name);
      return answers.get(name);
    }
    const usual = await execute(build(tree), argv, env);
    const asked = await execute(build(tree, [], { ask }), argv, env, true);
    const story = `${about(tree, argv)}\n${JSON.stringify([...answers])}\n${asked.stderr}`;
    if (!asked.got) return (expect(asked.status, story).toBe(2), 0);
    expect(asked.got, story).toMatchObject(usual.got ?? {});

    for (const [name, value] of Object.entries(asked.got.flags)) {
      if (name in want.flags) continue;
      const texts = answers.get(`--${name}`);
      const declared = { ...flags.find((each) => each.name === name), local: false };
      const alone = build(
        {
          name: 'tool',
          flags: [declared],
          args: {},
          children: [{ name: 'x', flags: [], children: [] }],
        },
        [],
        { strict: false },
      );
      const words =
        declared.kind === 'pair'
          ? [`--${name}`, ...texts]
          : texts.map((text) => `--${name}=${text}`);
      // A value with a dash can stand only after `=`, and a pair only after a space.
      if (declared.kind === 'pair' && texts.includes('--x')) continue;
      expect((await execute(alone, words)).got?.flags, story).toEqual({ [name]: value });
    }
    return answers.size;
  }));

test('a run that is started with the same words and a parent gets the same values', () =>
  holds(0.8, async (dice, about) => {
    const tree = program(dice, { secrets: true });
    const { want, argv, env } = intent(dice, tree, 'w0');
    const usual = await execute(build(tree), argv, env);
    if (!usual.got) return false;
    // The inner line has only what no commander declares, and its environment is empty.
    const last = nodesAt(tree, want.path).at(-1);
    let parent;
    const tool = build(tree, [], { before: (ctx) => void (parent ??= ctx) });
    await execute(tool, argv, env);
    const ofCommanders = ([name]) =>
      last.children.length || !last.flags.some((each) => each.name === name);
    const preview = await tool.preview(want.path, { parent, env: {} });
    const kept = Object.entries(usual.got.flags).filter(ofCommanders);
    expect(preview.values, about(tree, argv)).toMatchObject(Object.fromEntries(kept));
    return true;
  }));

test('no variable or source sets a flag that is argvOnly', () =>
  holds(0.2, async (dice, about) => {
    const tree = program(dice);
    const { want, argv, env } = intent(dice, tree);
    const nodes = nodesAt(tree, want.path);
    const guarded = nodes.flatMap((node, depth) =>
      node.flags
        .filter(({ argvOnly }) => argvOnly)
        .map(({ name }) => [...nodes.slice(0, depth + 1).map((each) => each.name), name].join('_')),
    );
    const variables = Object.fromEntries(guarded.map((name) => [name.toUpperCase(), 'true']));
    const source = ({ steps }) =>
      steps
        .flatMap(({ flags }) => flags.filter(({ argvOnly }) => argvOnly))
        .map((flag) => ({ flag, texts: ['true'], origin: 'here' }));
    expect(
      await execute(build(tree, [], { sources: [source] }), argv, { ...variables, ...env }),
      about(tree, argv),
    ).toEqual(await execute(build(tree), argv, env));
    return guarded.length;
  }));
