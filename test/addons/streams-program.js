import { once } from 'node:events';
import { createInterface } from 'node:readline/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import * as clack from '@clack/prompts';
import confirm from '@inquirer/confirm';
import { Text, render, useApp, useInput } from 'ink';
import ora from 'ora';
import { createElement } from 'react';
import { Commander } from 'subcommands';
import { readable, writable } from 'subcommands/streams';

const prompts = {
  async readline(input, output) {
    const lines = createInterface({ input, output });
    return (await lines.question('Sure? ').finally(() => lines.close())) === 'y';
  },
  inquirer: (input, output) => confirm({ message: 'Sure?', default: false }, { input, output }),
  clack: (input, output) => clack.confirm({ message: 'Sure?', initialValue: false, input, output }),
};

function Question({ onAnswer }) {
  const { exit } = useApp();
  useInput((key) => (onAnswer(key), exit()));
  return createElement(Text, null, 'Which key?');
}

export const program = new Commander({ name: 'tool' })
  .register({
    name: 'gzip',
    async run({ stdin, stdout, operands }) {
      await pipeline(readable(stdin), createGzip(), writable(stdout));
      stdout.write(operands.join());
    },
  })
  .register({
    name: 'ask',
    async run({ stdin, stdout, operands: [name] }) {
      const answer = await prompts[name](readable(stdin), writable(stdout));
      stdout.write(`\nanswer: ${answer}\n`);
    },
  })
  .register({
    name: 'twice',
    async run({ stdin, stdout }) {
      const streams = { input: readable(stdin), output: writable(stdout) };
      const first = await confirm({ message: 'Go on?' }, streams);
      const second = await confirm({ message: 'Delete everything?' }, streams);
      await pipeline([`answers: ${first} `, `${second}\n`], streams.output);
    },
  })
  .register({
    name: 'spin',
    run({ stdout }) {
      const options = { stream: writable(stdout), isEnabled: true, discardStdin: false };
      ora({ text: 'first line\nsecond line', ...options })
        .start()
        .succeed('finished');
    },
  })
  .register({
    name: 'ink',
    async run({ stdin, stdout }) {
      let answer;
      const question = createElement(Question, { onAnswer: (key) => (answer = key) });
      const streams = { stdin: readable(stdin), stdout: writable(stdout) };
      await render(question, { ...streams, patchConsole: false }).waitUntilExit();
      stdout.write(`answer: ${answer}\n`);
    },
  })
  .register({
    name: 'resize',
    async run({ stdout }) {
      const output = writable(stdout);
      const alive = setInterval(() => {}, 1000);
      const resized = once(output, 'resize');
      output.write(`before: ${output.getWindowSize()}\n`);
      await resized.finally(() => clearInterval(alive));
      output.write(`after: ${output.getWindowSize()}\n`);
    },
  });
