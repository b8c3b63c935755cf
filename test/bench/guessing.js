// How often each guessing rule is right, on real command names and real misspellings:
// node guessing.js <folder of @withfig/autocomplete> <codespell's dictionary.txt>
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Commander, fuzzyMatcher } from '../../dist/index.js';

const isPlainName = (name) => /^[a-z][a-z0-9-]*$/.test(name);
const longest = (names) => names.toSorted((a, b) => b.length - a.length)[0];

/** The top-level command names of each tool that has several. Shorter names are aliases. */
async function readTools(folder) {
  const tools = new Map();
  const files = readdirSync(join(folder, 'build')).filter((file) => file.endsWith('.js'));
  for (const file of files.sort()) {
    const { default: spec } = await import(pathToFileURL(join(folder, 'build', file)));
    const fullNames = [spec?.subcommands ?? []].flat().map(({ name }) => longest([name].flat()));
    const names = [...new Set(fullNames)].filter((name) => name && isPlainName(name));
    // Keyed by the names, so that a tool which is listed under two commands counts once.
    if (names.length > 1) tools.set(names.join(), names);
  }
  return [...tools.values()];
}

/** The misspellings of each word. Those with several corrections have no one right answer. */
function readMisspellings(file) {
  const misspellings = new Map();
  for (const line of readFileSync(file, 'utf8').split('\n')) {
    const [wrong, right] = line.split('->');
    if (!right || right.includes(',')) continue;
    misspellings.set(right, [...(misspellings.get(right) ?? []), wrong]);
  }
  return misspellings;
}

async function guessed(word, names, match) {
  const tool = new Commander({ name: 'tool', match });
  for (const name of names) tool.register({ name, run() {} });
  return (await tool.findNearestCommand(word))?.name;
}

async function measure(tools, misspellings, match) {
  const typos = [];
  const absences = [];
  for (const names of tools) {
    for (const name of names) {
      for (const word of misspellings.get(name) ?? []) {
        if (!names.includes(word)) typos.push({ name, ran: await guessed(word, names, match) });
      }
      const others = names.filter((other) => other !== name);
      absences.push({ name, ran: await guessed(name, others, match) });
    }
  }
  return {
    corrected: share(typos, ({ name, ran }) => ran === name),
    'ran another': share(typos, ({ name, ran }) => ran && ran !== name),
    // The singular for the plural, or the reverse, is a fair guess.
    'absent, yet ran': share(
      absences,
      ({ name, ran }) => ran && ran !== `${name}s` && name !== `${ran}s`,
    ),
  };
}

function share(trials, counts) {
  const { length } = trials.filter(counts);
  return `${((100 * length) / trials.length).toFixed(2)}% (${length} of ${trials.length})`;
}

const [specFolder, dictionary] = process.argv.slice(2);
if (!dictionary) throw new Error('give the folder of @withfig/autocomplete and dictionary.txt');
const tools = await readTools(specFolder);
const misspellings = readMisspellings(dictionary);

console.log(`${tools.length} tools`);
console.table({
  default: await measure(tools, misspellings, fuzzyMatcher()),
  careful: await measure(tools, misspellings, fuzzyMatcher({ careful: true })),
});
