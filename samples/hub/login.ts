import { arg, defineCommand } from 'subcommands';
import { home, host, json } from './flags.js';
import { saveToken } from './tokens.js';

// It is no tool: a token is for a person to give, and never for an agent.
export default defineCommand({
  name: 'login',
  synopsis: 'save a token for the server',
  args: { secret: arg.string({ secret: true, description: 'the token' }) },
  run({ get, args, stdout }) {
    saveToken(get(home), get(host), args.secret);
    const saved = { host: get(host) };
    stdout.write(`${get(json) ? JSON.stringify(saved) : `saved a token for ${saved.host}`}\n`);
  },
});
