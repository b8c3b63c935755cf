// One measurement in a fresh process: node sample.js <library, or bundle[+cache folder]> <commands> <argv...>

// An `import` of node:fs would load Node's streams before the clock starts.
const { writeSync } = process.getBuiltinModule('node:fs');
const [library, count, ...argv] = process.argv.slice(2);
const file = library === 'last-release' ? 'subcommands' : library;
// A bundle holds its library, so its import is a part of the start.
const isBundle = library.includes('.mjs');
const [bundle, cache] = library.split('+');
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
if (cache) process.getBuiltinModule('node:module').enableCompileCache(cache);
await (program ?? (await import(bundle))).default(names, argv, done, library);
end = process.hrtime.bigint();
