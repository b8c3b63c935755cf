// A program with every option that bears on completion.
import { execSync, spawn } from 'node:child_process';
import { Commander, arg, flag, lazy } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { path } from 'subcommands/values';
import { record } from './completion-program.js';

const giving = (...candidates) => flag.string({ complete: () => candidates });
const list = (choices, options) => flag.choice(choices, { multiple: true, ...options });
const command = (name, options) => ({ name, synopsis: `about ${name}`, run: record, ...options });

const VALUES = {
  pair: giving('key=', 'host:', 'dir/', 'whole'),
  home: giving('~/my notes', '~/other'),
  version: giving('v9', { value: 'v10', description: 'ten' }, 'v1', 'v2/'),
  stage: giving('Production', 'test'),
  folder: flag.custom(path({ kind: 'directory' })),
  config: flag.custom(path({ extensions: ['.yaml', '.yml'] })),
  configs: flag.custom(path({ extensions: ['.yaml'] }), { multiple: true, separator: ',' }),
  colors: list(['red', 'green', 'grey'], { separator: ',' }),
  fallback: flag.string({ complete: () => undefined }),
  context: flag.string({ complete: (_word, { values }) => [`${values.size + 1}-${values.dry}`] }),
  leak: flag.string({ complete: () => (setInterval(() => {}, 1000), ['leaked']) }),
  child: flag.string({
    complete: () => (spawn('sleep', ['40'], { stdio: 'inherit' }), ['spawned']),
  }),
  never: flag.string({ complete: () => new Promise(() => setInterval(() => {}, 1000)) }),
  blocked: flag.string({ complete: () => execSync('sleep 40', { stdio: 'inherit' }) }),
  broken: flag.string({ complete: () => Promise.reject(new Error('no network')) }),
};

const commands = [
  // Each takes `--value`, which `record` keeps.
  ...Object.entries(VALUES).map(([name, value]) =>
    command(name, { flags: { value }, args: {}, hidden: true }),
  ),
  command('remove', { aliases: ['rem', 'del'], synopsis: '\x1b[31mdelete\x1b[39m it', args: {} }),
  command('legacy', { deprecated: true }),
  lazy({ name: 'lazy-legacy', deprecated: true, load: () => command('lazy-legacy') }),
  command('show', {
    flags: {
      json: flag.boolean(),
      yaml: flag.boolean(),
      older: flag.boolean({ deprecated: true }),
      cache: flag.boolean({ alias: 'c', optional: true }),
      now: flag.boolean({ alias: 'n' }),
      value: flag.choice(['north', 'south'], { alias: ['a', 'valued'] }),
    },
    rules: [{ atMostOne: ['json', 'yaml'] }],
    args: {},
  }),
  command('login', {
    flags: {
      value: flag.string({ required: true, env: 'LOGIN' }),
      pin: flag.choice(['1234'], { secret: true }),
      keyFile: flag.string({ secret: true }),
      vault: flag.string({ secret: true, complete: () => ['main'] }),
    },
    args: {},
  }),
  command('add', {
    flags: { git: flag.string(), path: flag.string(), branch: flag.string(), tag: flag.string() },
    rules: [{ exactlyOne: ['git', 'path'] }, { when: 'branch', requires: ['tag'] }],
  }),
  command('copy', {
    args: { from: arg.choice(['one', 'two'], { multiple: true }), to: arg.choice(['there']) },
  }),
  command('pick', {
    flags: {
      ids: list(['a1', 'b2'], { greedy: true }),
      set: list(['key', 'val'], { alias: 's', greedy: { min: 2, max: 2 } }),
      preset: flag.choice(['nova', 'vega'], { alias: 'p', implicit: 'nova', greedy: true }),
      cascade: flag.choice(['orphan', 'all'], { implicit: 'all' }),
    },
    args: { what: arg.choice(['item', '-1'], { optional: true }) },
  }),
  command('exec', {
    flagsFirst: true,
    args: { image: arg.choice(['alpine']), words: arg.choice(['-c', 'sh'], { multiple: true }) },
  }),
  command('checkout', {
    args: {
      branch: arg.choice(['main'], { optional: true }),
      paths: arg.choice(['src'], { multiple: true, optional: true, afterDashes: true }),
    },
  }),
  command('bare'),
  lazy({
    name: 'site',
    synopsis: 'about site',
    load: () =>
      new Commander({ defaultCommand: 'serve', flags: { quiet: flag.boolean() } })
        .register(
          command('serve', {
            flags: { port: flag.choice(['80']) },
            args: { page: arg.choice(['blog'], { optional: true }) },
          }),
        )
        .register(command('build')),
  }),
  new Commander({
    name: 'view',
    args: { files: arg.custom(path({ extensions: ['.yaml'] }), { multiple: true }) },
    run: record,
  }).register(command('cache')),
];

export const shapes = (options = {}) =>
  commands.reduce(
    (tool, each) => tool.register(each),
    new Commander({
      name: 'shapes',
      strict: true,
      flags: {
        verbose: flag.count({ alias: 'v' }),
        size: flag.int({ env: 'SIZE', default: 1 }),
        dry: flag.boolean(),
      },
      ...options,
    }).register(completionCommand()),
  );
