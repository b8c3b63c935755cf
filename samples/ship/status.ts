import { defineCommand, flag } from 'subcommands';
import { stage } from './flags.js';
import { readState, stageFolder } from './releases.js';

export const status = defineCommand({
  name: 'status',
  synopsis: 'show which release is current',
  flags: {
    json: flag.boolean({ description: 'print JSON' }),
    quiet: flag.boolean({ alias: 'q', description: "print only the release's number" }),
  },
  rules: [{ atMostOne: ['json', 'quiet'] }],
  async run({ flags, get, stdout }) {
    const { current, releases } = await readState(stageFolder(get));
    if (flags.json) stdout.write(`${JSON.stringify({ stage: get(stage), current })}\n`);
    else if (flags.quiet) stdout.write(current ? `${current}\n` : '');
    else if (!current) stdout.write(`${get(stage)}: nothing is deployed\n`);
    else stdout.write(`${get(stage)}: release ${current} of ${releases.length}\n`);
  },
});
