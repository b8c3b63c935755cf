import { flag } from 'subcommands';
import { path } from 'subcommands/values';

export const config = flag.custom(path({ kind: 'file', extensions: ['.json'] }), {
  env: 'SHIP_CONFIG',
  defaultText: 'the nearest .shiprc.json',
  description: 'read flags from this file',
});

export const store = flag.custom(path({ kind: 'directory' }), {
  default: '~/.ship',
  env: 'SHIP_STORE',
  group: 'Target',
  description: 'where releases are kept',
});

export const stage = flag.choice(['staging', 'live'], {
  alias: 's',
  default: 'staging',
  group: 'Target',
  description: 'which stage to work on',
});

export const key = flag.string({
  required: true,
  secret: true,
  env: 'SHIP_KEY',
  description: 'the key that releases are signed with',
});
