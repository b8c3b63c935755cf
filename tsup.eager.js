// The last step of the build. V8 skims each function as it loads a file, and parses it again at the
// first call. It parses one in brackets only once, so this puts those of a usual run in brackets.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PROGRAM = `
  import { Commander, arg, defineCommand, flag } from 'subcommands';
  import { completionCommand } from 'subcommands/completion';
  const flags = { size: flag.int(), out: flag.string(), force: flag.boolean() };
  const go = defineCommand({ name: 'go', synopsis: 'go on', flags, args: { to: arg.string() }, run() {} });
  await new Commander({ name: 'tool', strict: true }).register(go).register(completionCommand()).main();`;

/** The one start that must end in a usage error. */
const MISTAKE = ['stop'];

/** For each built file, the command lines that must all call a function. */
const STARTS = {
  'index.js': [
    ['go', '--size', '1', 'x'],
    ['go', 'x'],
  ],
  'help.js': [['--help'], ['go', '--help']],
  'report.js': [MISTAKE],
  'completion-answer.js': [['completion', '--marked', '--ask=g', 'fish']],
};

/** Where the functions are, in a built file, that the program calls for a command line. */
function functionsCalled(url, argv) {
  const folder = mkdtempSync(join(tmpdir(), 'subcommands-'));
  try {
    const { status, stderr } = spawnSync(
      process.execPath,
      ['--input-type=module', '-e', PROGRAM, '--', ...argv],
      { cwd: import.meta.dirname, env: { ...process.env, NODE_V8_COVERAGE: folder } },
    );
    if (status !== (argv === MISTAKE ? 2 : 0))
      throw new Error(`"tool ${argv.join(' ')}" ended with status ${status}:\n${stderr}`);
    const script = readdirSync(folder)
      .flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).result)
      .find((each) => each.url === url);
    if (!script) throw new Error(`V8 gave no coverage of ${url} for "tool ${argv.join(' ')}"`);
    return script.functions.map(({ ranges: [range] }) => range).filter(({ count }) => count);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The functions that each of the command lines calls, in the order of their starts. */
function alwaysCalled(url, commandLines) {
  const [first, ...others] = commandLines.map((argv) => functionsCalled(url, argv));
  const isIn = (range) => (ranges) => ranges.some((each) => each.startOffset === range.startOffset);
  return first.filter((range) => others.every(isIn(range)));
}

/** Puts the `called` functions in brackets. A declaration becomes a variable at the top. */
function withBrackets(source, called) {
  const characters = source.split('');
  const isTopLevel = (at) =>
    !called.some(
      ({ startOffset, endOffset }) => startOffset > 0 && startOffset < at && at < endOffset,
    );
  const declarations = [];
  // Inner functions first, so that a declaration moves with their brackets.
  for (const { startOffset: start, endOffset: end } of called.toReversed()) {
    const code = characters.slice(start, end).join('');
    const name = /^(?:async )?function ?([\w$]*)\(/.exec(code)?.[1];
    const before = characters.slice(start - 2, start).join('');
    if (name === '') characters.fill('', start, end)[start] = `(${code})`;
    else if (name && /[;}]\n?$/.test(before) && isTopLevel(start)) {
      declarations.unshift(`var ${name}=(${code});\n`);
      characters.fill('', start, end);
    }
  }
  if (!declarations.length) throw new Error('found no function to put in brackets');
  return declarations.join('') + characters.join('');
}

for (const [name, commandLines] of Object.entries(STARTS)) {
  const url = new URL(`dist/${name}`, import.meta.url).href;
  const file = fileURLToPath(url);
  const called = alwaysCalled(url, commandLines);
  writeFileSync(file, withBrackets(readFileSync(file, 'utf8'), called));
  // The rewritten file must still work.
  functionsCalled(url, commandLines[0]);
}
