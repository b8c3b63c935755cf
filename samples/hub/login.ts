import { arg, defineCommand } from 'subcommands';
import { home, host } from './flags.js';
import { print } from './output.js';
import { saveToken } from './tokens.js';

export default defineCommand({
  name: 'login',
  synopsis: 'save a token for the server',
  args: { secret: arg.string({ secret: true, description: 'the token' }) },
  run(ctx) {
    const { get, args } = ctx;
    saveToken(get(home), get(host), args.secret);
    print(ctx, { host: get(host) }, `saved a token for ${get(host)}`);
  },
});
