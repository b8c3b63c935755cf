// One measurement in a fresh process: node sample.js <library or bundle> <commands> <argv...>
import { writeSync } from 'node:fs';

const [library, count, ...argv] = process.argv.slice(2);
const file = library === 'last-release' ? 'subcommands' : library;
// A bundle holds its library, so its import is a part of the start.
const isBundle = library.endsWith('.mjs');
const program = isBundle ? undefined : await import(`./programs/${file}.js`);
const names = Array.from({ length: Number(count) }, (_, index) => `command${index}`);

let end, ran;
function done(name, { prefix, output, count, force }, operand) {
  ran = [name, operand, prefix, output, Number(count), force];
}
// Some libraries exit after help or an error, so the report is made on the way out.
process.on('exit', () => {
  const ms = Number((end ?? process.hrtime.bigint()) - start) / 1e6;
  writeSync(3, JSON.stringify({ ms, mib: process.resourceUsage().maxRSS / 1024, ran }));
});

const start = process.hrtime.bigint();
await (program ?? (await import(library))).default(names, argv, done, library);
end = process.hrtime.bigint();
