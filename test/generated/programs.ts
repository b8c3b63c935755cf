// Seeded programs that mix the options, and lines that are spelt from an intent. Nothing here knows
// how the library routes: a program is plain data, and `build` makes a Commander of it.
import { Commander, arg, flag, key, lazy } from 'subcommands';

export function random(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  let counter = 0;
  return {
    below,
    chance: (odds) => next() < odds,
    pick: (items) => items[below(items.length)],
    shuffle: (items) =>
      items
        .map((item) => [next(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
    /** A word that is used once, so that a value can be traced. */
    fresh: () => `w${++counter}`,
  };
}

const COMMANDS =
  'install remove publish deploy migrate cache remote branch config login status worker sandbox archive volume network history upgrade'.split(
    ' ',
  );
const FLAGS =
  'alpha bravo charlie delta echo foxtrot golf india juliett kilo lima mike november oscar papa quebec romeo sierra tango uniform victor whiskey xray yankee zulu amber birch cedar dune ember fjord grove jade kelp lotus maple'.split(
    ' ',
  );
const KINDS = {
  boolean: {},
  one: {},
  list: { multiple: true },
  absent: { multiple: true, optional: true, separator: ',', trim: true },
  greedy: { multiple: true, greedy: true },
  pair: { multiple: true, greedy: { min: 2, max: 2 } },
  optional: { implicit: 'alone', greedy: true },
  negatable: { negated: false },
};
const rest = { multiple: true, optional: true };
const ARGS = [
  {},
  { rest },
  { first: {} },
  { first: {}, rest },
  { rest: { multiple: true }, last: {} },
  { first: { optional: true }, tail: { ...rest, afterDashes: true } },
  { first: {}, tail: { multiple: true, afterDashes: true } },
  { rest: { ...rest, unknownFlags: true } },
  { first: {}, rest: { ...rest, unknownFlags: true } },
  { rest: { ...rest, unknownFlags: 'verbatim' } },
];

/** A tree of `{ name, flags, args, children, ... }`. No two flags in it share a name. */
export function program(dice, { secrets = false } = {}) {
  const names = dice.shuffle(COMMANDS);
  const words = dice.shuffle(FLAGS);
  const letters = dice.shuffle([...'abcdefgijklmnopqrstuxyz']);

  function node(name, depth) {
    const isCommander = depth === 0 || (depth === 1 && dice.chance(0.3));
    const mode = isCommander ? dice.pick(['none', 'run', 'default', 'default']) : 'run';
    const flags = Array.from({ length: dice.below(depth === 2 ? 2 : 4) }, () => ({
      name: words.pop(),
      kind: dice.pick(Object.keys(KINDS)),
      alias: dice.chance(0.5) ? letters.pop() : undefined,
      required: dice.chance(0.12),
      local: isCommander && mode === 'run' && dice.chance(0.3),
      secret: secrets && dice.chance(0.3),
      isRenamed: dice.chance(0.15),
      isAsked: dice.chance(0.3),
      argvOnly: dice.chance(0.15),
    })).map((each) => ({ ...each, required: each.required && each.kind !== 'absent' }));
    const args = mode === 'run' ? { ...dice.pick(ARGS) } : undefined;
    const flagsFirst = args?.rest && !args.last && dice.chance(0.25);
    if (args?.first && secrets && dice.chance(0.3)) args.first = { ...args.first, secret: true };
    if (args?.first && dice.chance(0.3)) args.first = { ...args.first, prompt: '?' };
    const members = flags.filter(({ required }) => !required).map(({ name }) => name);
    if (args?.rest?.optional) members.push('rest');
    const children = Array.from({ length: isCommander ? 2 + dice.below(2 - depth) : 0 }, () =>
      node(names.pop(), depth + 1),
    );
    return {
      ...{ name, flags, args, flagsFirst, children },
      defaultCommand: mode === 'default' ? dice.pick(children).name : undefined,
      rules: members.length > 1 && dice.chance(0.3) ? [{ atMostOne: members.slice(-2) }] : [],
      inheritFlags: dice.chance(0.8),
      isLazy: dice.chance(0.3),
      formerly: depth && dice.chance(0.2) ? `was-${name}` : undefined,
    };
  }
  return node('tool', 0);
}

/** A strict Commander. Each command prints its path and every value that arrived. */
export function build(tree, extra = [], options = {}) {
  const definitions = new Map();
  function make(node) {
    const { name, children, rules, flagsFirst, defaultCommand, inheritFlags, formerly } = node;
    for (const each of node.flags) {
      const { name, kind, alias, required, local, secret, argvOnly, isRenamed, isAsked } = each;
      const formerly = isRenamed ? `old-${name}` : undefined;
      const options = {
        ...KINDS[kind],
        alias,
        required,
        local,
        secret,
        argvOnly,
        prompt: isAsked ? '?' : undefined,
        formerly,
        placeholder: name,
      };
      definitions.set(name, kind === 'boolean' ? flag.boolean(options) : flag.string(options));
    }
    const flags = Object.fromEntries(node.flags.map(({ name }) => [name, definitions.get(name)]));
    const args =
      node.args &&
      Object.fromEntries(
        Object.entries(node.args).map(([key, options]) => [key, arg.string(options)]),
      );
    const command = {
      name,
      formerly,
      synopsis: name,
      flags,
      args,
      rules,
      flagsFirst,
      run: args && print,
    };
    if (!children.length) return command;

    const top = node === tree && { strict: true, envPrefix: 'TOOL', ...options };
    const commander = new Commander({ ...command, defaultCommand, inheritFlags, ...top });
    for (const child of children) {
      const made = make(child);
      commander.register(
        child.isLazy
          ? lazy({ name: child.name, formerly: child.formerly, synopsis: 's', load: () => made })
          : made,
      );
    }
    for (const name of extra) commander.register({ name, run: print });
    return commander;
  }
  // Through a key, so that every property also tries the context that `create` gets.
  const arrived = key('arrived', { create: valuesIn });
  function print({ get, stdout }) {
    stdout.write(JSON.stringify(get(arrived)));
  }
  function valuesIn({ path, args, get, sourceOf }) {
    const onPath = nodesAt(tree, path.slice(1)).flatMap((node) => node?.flags ?? []);
    const given = onPath.filter(({ name }) => sourceOf(definitions.get(name)) !== 'default');
    const flags = Object.fromEntries(given.map(({ name }) => [name, get(definitions.get(name))]));
    const operands = Object.entries(args).filter(([, value]) => value?.length);
    return { path: path.slice(1), flags, args: Object.fromEntries(operands) };
  }
  return make(tree);
}

export function nodesAt(tree, names) {
  const nodes = [tree];
  for (const name of names) nodes.push(nodes.at(-1).children.find((child) => child.name === name));
  return nodes;
}

export const pathsOf = ({ children }) => [
  [],
  ...children.flatMap((child) => pathsOf(child).map((path) => [child.name, ...path])),
];

/** One use of a flag: its value, and its words, of which `isOpen` says that they may take more. */
function useOf(dice, { name, kind, alias, isRenamed }, word) {
  const long = isRenamed && dice.chance(0.5) ? `old-${name}` : name;
  const head = alias && dice.chance(0.5) ? `-${alias}` : `--${long}`;
  if (kind === 'boolean') return { value: true, words: [head] };
  if (kind === 'negatable' && dice.chance(0.5)) return { value: false, words: [`--no-${long}`] };
  if (kind === 'optional' && dice.chance(0.3))
    return { value: 'alone', words: [head], isOpen: true };
  const count = kind === 'pair' ? 2 : kind === 'greedy' ? 1 + dice.below(3) : 1;
  const texts = Array.from({ length: count }, word);
  const value = KINDS[kind].multiple ? texts : texts[0];
  if (kind === 'absent') return { value, words: [head, `${texts[0]},`] };
  const attached = texts.map((text) => `${head}=${text}`);
  if (kind !== 'pair' && dice.chance(0.3)) return { value, words: attached };
  return { value, words: [head, ...texts], isOpen: kind === 'greedy', attached };
}

/** What a user wants of a program, and one of the lines that the manual allows for it. */
export function intent(dice, tree, secret?) {
  const path = dice.pick(pathsOf(tree).filter((names) => nodesAt(tree, names).at(-1).args));
  const nodes = nodesAt(tree, path);
  const last = nodes.at(-1);
  const wraps = (node) =>
    node.flagsFirst || (node.defaultCommand && wraps(nodesAt(node, [node.defaultCommand])[1]));
  const nameOf = ({ name, formerly }) => (formerly && dice.chance(0.5) ? formerly : name);
  const want = { path, flags: {}, args: {} };
  const env = {};
  const slots = nodes.map(() => []);

  nodes.forEach((node, depth) => {
    const excluded = node.rules.flatMap(({ atMostOne }) => atMostOne[0]);
    for (const each of node.flags) {
      const isWanted = each.required || (dice.chance(0.5) && !excluded.includes(each.name));
      if (!isWanted || (each.local && node !== last)) continue;
      const use = useOf(dice, each, each.secret ? () => secret : dice.fresh);
      want.flags[each.name] = use.value;
      if (each.kind === 'one' && !each.argvOnly && dice.chance(0.2)) {
        const words = [...nodes.slice(0, depth + 1).map(nameOf), each.name];
        env[words.join('_').replaceAll('-', '_').toUpperCase()] = use.value;
        continue;
      }
      const at = node.inheritFlags ? depth + dice.below(nodes.length - depth) : depth;
      // Before a wrapped program a greedy flag takes its minimum, so more values are attached.
      const isCut = wraps(nodes[at]) && use.attached && each.kind !== 'pair';
      slots[at].push(
        isCut ? { words: use.attached } : { ...use, isOpen: use.isOpen && !wraps(nodes[at]) },
      );
    }
  });

  const [operands, tail] = [[], []];
  for (const [key, options] of Object.entries(last.args)) {
    if (options.optional && dice.chance(0.4)) continue;
    const word = options.secret ? () => secret : dice.fresh;
    const texts = Array.from({ length: options.multiple ? 1 + dice.below(2) : 1 }, word);
    if (options.unknownFlags && dice.chance(0.5)) texts.push(`--${dice.fresh()}`);
    want.args[key] = options.multiple ? texts : texts[0];
    (options.afterDashes ? tail : operands).push(...texts);
  }

  const argv = [];
  let isOpen = false;
  const add = (use) => (argv.push(...use.words), (isOpen = use.isOpen));
  const isLeftOut = (depth) =>
    nodes[depth - 1].defaultCommand === nodes[depth].name && !isOpen && dice.chance(0.6);
  nodes.forEach((node, depth) => {
    // A default command's name is left out only at the end, where no other name has to follow.
    if (depth && !(node === last && isLeftOut(depth))) add({ words: [nameOf(node)] });
    if (node !== last) dice.shuffle(slots[depth]).forEach(add);
  });
  const uses = dice.shuffle(slots.at(-1));
  const early = last.flagsFirst ? uses.length : dice.below(uses.length + 1);
  uses.slice(0, early).forEach(add);
  const takesTail = Object.values(last.args).some(({ afterDashes }) => afterDashes);
  const isVerbatim = last.args.rest?.unknownFlags === 'verbatim';
  if (operands.length && isOpen && takesTail) return intent(dice, tree, secret);
  if (operands.length && !takesTail && (isOpen || dice.chance(0.2))) {
    argv.push(...uses.slice(early).flatMap(({ words }) => words), '--', ...operands);
    if (isVerbatim) want.args.rest.unshift('--');
  } else {
    argv.push(...operands, ...uses.slice(early).flatMap(({ words }) => words));
    if (tail.length) argv.push('--', ...tail);
  }
  return { want, argv, env };
}

/** The line after one of the mistakes that people make. */
export function withMistake(dice, tree, argv) {
  const words = [...argv];
  const at = dice.below(words.length + 1);
  const word = words[at] ?? '';
  const moveTo = (place, count) => words.splice(place, 0, ...words.splice(at, count));
  dice.pick([
    () => words.splice(at, 1),
    () => moveTo(dice.below(words.length), 1),
    () => moveTo(0, 2),
    () => moveTo(words.length, 2),
    () => words.splice(at, 1, word.replace(/^-+/, '')),
    () => words.splice(at, 1, word.replace(/^(\w\w)(\w)(\w)/, '$1$3$2')),
    () => words.splice(at, 1, ...word.split(/(=)/).filter(Boolean)),
    () => words.splice(at, 1, ...word.split(/(?<==)/)),
    () => words.splice(at, 0, dice.fresh()),
    () => words.splice(at, 0, `-${dice.fresh()}.txt`),
    () => words.splice(at, 0, dice.pick(pathsOf(tree).flat())),
  ])();
  return words;
}
