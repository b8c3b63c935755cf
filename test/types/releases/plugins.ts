// A host on this release, with plugins that were typed against their own older copies.
import { Commander, alias, defineCommand, lazy } from 'subcommands';
import { register } from 'subcommands/go';
import * as first from './first-copy.js';
import * as second from './second-copy.js';

// Whatever a later release adds to the class, its plugins must still fit.
declare module 'subcommands' {
  interface Commander {
    addedLater(): void;
  }
}

const about = { name: 'a', synopsis: 's' };
const complete = (word: string) => [word];
const plugins = [
  first.defineCommand({
    ...about,
    flags: { tag: first.flag.string({ complete }) },
    args: { size: first.arg.int() },
    run: ({ args }) => args.size,
  }),
  new first.Commander({ run() {} }),
  first.lazy({ ...about, load: () => about }),
  second.defineCommand({
    ...about,
    flags: { tag: second.flag.string({ complete }), on: second.flag.boolean() },
    args: { size: second.arg.int() },
    rules: [{ atMostOne: ['tag', 'on'] }],
    run: ({ args }) => args.size,
  }),
  new second.Commander({ run() {} }),
] as const;

for (const plugin of plugins) {
  new Commander()
    .register(plugin)
    .register(alias('b', plugin))
    .register(lazy({ name: 'c', load: () => plugin }))
    .register(lazy({ name: 'd', load: async () => ({ default: plugin }) }));
  register(plugin);
}

// The host may share a flag that a plugin made.
const size = second.flag.int({ default: 1 });
defineCommand({ ...about, flags: { size }, run: ({ flags, get }) => flags.size + get(size) });

const wrong = { name: 'a', run: () => 'done' };
// @ts-expect-error a result that is no status
new Commander().register(wrong);

// The first release marked a flag's type in a way that no other copy can read.
defineCommand({
  ...about,
  flags: { size: first.flag.int({ default: 1 }) },
  run: ({ flags }) => void (flags.size = 1),
});
