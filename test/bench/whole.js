// The headline: a program with a config file, a path flag and completion, on each library.
import module from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import { bundle } from './bundle.js';
import { measure, measureRatio } from './measure.js';

export const WHOLE_PEERS = ['cac', 'citty', 'commander'];

const RUN = {
  argv: ['command7', 'in.txt', '--count', '3', '--force'],
  verify: ({ ran }) => isDeepStrictEqual(ran, ['command7', 'in.txt', 'today', 'out', 3, true]),
};

/** `limits` are the most that our time may be over the quickest peer's, on Node 20 and on later ones. */
const STARTS = [
  { title: 'Run', ...RUN, limits: [0.92, 1.05] },
  {
    title: 'Help',
    argv: ['--help'],
    verify: ({ stdout }) => stdout.includes('command19'),
    limits: [1.15, 1.4],
  },
  {
    title: 'Tab',
    argv: ['completion', '--marked', '--tool=', '--ask=command1', 'zsh'],
    peerArgv: ['complete', '--', 'command1'],
    verify: ({ stdout }) => stdout.includes('run command19') && !stdout.includes('command7'),
    limits: [1.02, 1.2],
  },
  { title: 'Run, bundled and split', ...RUN, bundled: { isSplit: true }, limits: [1.3, 1.3] },
  { title: 'Run, bundled in one file', ...RUN, bundled: { isSplit: false }, limits: [1.5, 1.5] },
  {
    title: 'The same, with the compile cache',
    ...RUN,
    bundled: { isSplit: false, isCached: true },
    limits: [undefined, 1.1],
  },
].filter(({ bundled }) => !bundled?.isCached || 'enableCompileCache' in module);

/** A peer that is slower than this beside the quickest cannot turn out to be the quickest. */
const NOISE = 1.2;

/** For each kind of start: the times by library, our paired ratio to the quickest peer, and its limit. */
export function measureWholeProgram(rounds, pairs) {
  return STARTS.map(({ title, argv, peerArgv = argv, verify, bundled, limits }) => {
    const [lines, sizes] = [{}, {}];
    for (const name of ['subcommands', ...WHOLE_PEERS]) {
      const { path = `${name}-whole`, kib } = bundled ? bundle(name, bundled) : {};
      lines[name] = ['sample.js', path, 20, ...(name === 'subcommands' ? argv : peerArgv)];
      sizes[name] = kib;
    }
    const times = measure(lines, rounds, verify);
    const quickest = Math.min(...WHOLE_PEERS.map((name) => times[name].ms));
    const [paired] = WHOLE_PEERS.filter((name) => times[name].ms < NOISE * quickest)
      .map((name) =>
        measureRatio({ subcommands: lines.subcommands, [name]: lines[name] }, pairs, verify),
      )
      .sort((a, b) => b.ratio - a.ratio);
    const limit = limits[process.version.startsWith('v20.') ? 0 : 1];
    return { title, times, sizes, ...paired, limit };
  });
}
