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

/**
 * Medians by name. The processes take turns, so that a slow moment is shared by all.
 * Those named in `seldom` run in every fifth round only.
 */
export function measure(commandLines, rounds, verify, seldom = []) {
  const samples = Object.keys(commandLines).map((name) => [name, []]);
  for (let round = 0; round < rounds; round++) {
    for (const [name, taken] of samples) {
      if (round % 5 && seldom.includes(name)) continue;
      const result = sample(commandLines[name]);
      assert.ok(verify(result, name), `${name} ran wrongly:\n${JSON.stringify(result)}`);
      taken.push(result);
    }
  }
  const medians = (taken) =>
    Object.fromEntries(
      ['ms', 'wholeMs', 'mib'].map((field) => [field, median(taken.map((each) => each[field]))]),
    );
  return Object.fromEntries(samples.map(([name, taken]) => [name, medians(taken)]));
}
