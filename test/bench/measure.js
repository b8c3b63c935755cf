import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs Node once. The result is what it wrote to its fourth stream, or else its whole time. */
function sample(argv) {
  const start = process.hrtime.bigint();
  const { output, stdout, stderr } = spawnSync(process.execPath, argv, {
    cwd: import.meta.dirname,
    // A variable such as NODE_EXTRA_CA_CERTS would outweigh all that is measured.
    env: {},
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const ms = Number(process.hrtime.bigint() - start) / 1e6;
  return { stdout, stderr, wholeMs: ms, ...JSON.parse(output[3] || '{}') };
}

function verifiedSample(name, argv, verify) {
  const result = sample(argv);
  assert.ok(verify(result, name), `${name} ran wrongly:\n${JSON.stringify(result)}`);
  return result;
}

/**
 * Medians by name. The processes take turns, so that a slow moment is shared by all.
 * Those named in `seldom` run in every fifth round only.
 */
export function measure(commandLines, rounds, verify, seldom = []) {
  const samples = Object.keys(commandLines).map((name) => [name, []]);
  for (let round = 0; round < rounds; round++) {
    for (const [name, taken] of samples) {
      if (round % 5 && seldom.includes(name)) continue;
      taken.push(verifiedSample(name, commandLines[name], verify));
    }
  }
  const medians = (taken) =>
    Object.fromEntries(
      ['ms', 'wholeMs', 'mib'].map((field) => [field, median(taken.map((each) => each[field]))]),
    );
  return Object.fromEntries(samples.map(([name, taken]) => [name, medians(taken)]));
}

/**
 * The time of the first of two command lines over that of the second: the median of the ratios of
 * `pairs` pairs, with its 95% confidence interval. The two of a pair run back to back, so that a slow
 * moment cancels out, and they take turns to go first.
 */
export function measureRatio(commandLines, pairs, verify) {
  const names = Object.keys(commandLines);
  const taken = Array.from({ length: pairs }, (_, pair) => {
    const results = {};
    for (const name of pair % 2 ? names.toReversed() : names) {
      results[name] = verifiedSample(name, commandLines[name], verify);
    }
    return names.map((name) => results[name]);
  });
  const ratiosOf = (field) => taken.map(([a, b]) => a[field] / b[field]).sort((a, b) => a - b);
  const ratios = ratiosOf('ms');
  // How many ratios lie below the true median is binomial, with a deviation of √pairs / 2.
  const outside = Math.max(0, Math.floor((pairs - 1.96 * Math.sqrt(pairs)) / 2) - 1);
  const [low, high] = [ratios[outside], ratios.at(-1 - outside)];
  return { ratio: median(ratios), low, high, wholeRatio: median(ratiosOf('wholeMs')) };
}
