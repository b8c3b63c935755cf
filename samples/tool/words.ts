import { createReadStream } from 'node:fs';
import { type Readable, addAbortSignal } from 'node:stream';
import { UsageError, arg, defineCommand, flag } from 'subcommands';
import { readable } from 'subcommands/streams';
import { verbose } from './flags.js';

export const words = defineCommand({
  name: 'words',
  synopsis: 'list the commonest words of a text',
  description:
    'Words are runs of letters and digits, in any case. Ctrl-C stops the reading and prints the counts so far.',
  examples: ['tool words --top 3 README.md LICENSE', 'echo to be or not to be | tool words'],
  flags: {
    top: flag.int({
      alias: 'n',
      default: 10,
      min: 1,
      env: 'TOOL_TOP',
      description: 'how many to list',
    }),
    ignore: flag.string({
      multiple: true,
      placeholder: 'word',
      description: 'leave this word out',
    }),
  },
  args: {
    file: arg.string({
      multiple: true,
      optional: true,
      description: 'what to read; stdin for - or none',
    }),
  },
  async run({ flags, args, stdin, stdout, stderr, signal, get }) {
    if (!args.file.length && stdin.isTTY) throw new UsageError('name a file, or pipe some text in');
    const counts = new Map<string, number>();
    try {
      for (const file of args.file.length ? args.file : ['-']) {
        if (get(verbose)) stderr.write(`reading ${JSON.stringify(file)}\n`);
        const input = file === '-' ? readable(stdin) : createReadStream(file);
        await count(addAbortSignal(signal, input), counts);
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    }
    for (const word of flags.ignore) counts.delete(word.toLowerCase());
    const ranked = [...counts].sort(([a, m], [b, n]) => n - m || a.localeCompare(b));
    for (const [word, times] of ranked.slice(0, flags.top)) stdout.write(`${times} ${word}\n`);
  },
});

async function count(input: Readable, counts: Map<string, number>): Promise<void> {
  const add = (word: string) => word && counts.set(word, (counts.get(word) ?? 0) + 1);
  let unfinished = '';
  for await (const chunk of input.setEncoding('utf8')) {
    const found = `${unfinished}${chunk}`.toLowerCase().split(/[^\p{L}\p{M}\p{N}]+/u);
    unfinished = found.pop() ?? '';
    found.forEach(add);
  }
  add(unfinished);
}
