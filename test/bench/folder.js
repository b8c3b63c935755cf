import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const command = (name) => `
  import { arg, defineCommand, flag } from 'subcommands';
  export default defineCommand({
    name: '${name}',
    synopsis: 'run ${name}',
    flags: { prefix: flag.string({ alias: 'p' }), count: flag.int({ default: 1 }), force: flag.boolean() },
    args: { file: arg.string() },
    run() {},
  });`;

const program = (head) => `
  import { Commander } from 'subcommands';
  import { completionCommand } from 'subcommands/completion';
  ${head}
  const tool = new Commander({ name: 'tool', strict: true }).register(completionCommand());
  for (const command of commands) tool.register(command);
  await tool.main();`;

/** Writes a program with a file for each command, with and without an index, and an empty one. */
export async function writeLargePrograms(count) {
  // Here, so that they find the same copy of the package as the other programs.
  const folder = mkdtempSync(join(import.meta.dirname, 'large-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const write = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));

  mkdirSync(join(folder, 'commands'));
  for (let at = 0; at < count; at++) write(`commands/command${at}.js`, command(`command${at}`));
  const { writeIndex } = await import('subcommands/discover');
  await writeIndex(join(folder, 'commands'));
  return {
    empty: write('empty.js', ''),
    indexed: write('indexed.js', program(`import commands from './commands/_index.js';`)),
    discovered: write(
      'discovered.js',
      program(`import { discover } from 'subcommands/discover';
        const commands = await discover(new URL('./commands/', import.meta.url));`),
    ),
  };
}
