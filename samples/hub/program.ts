import { Commander, lazy } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { mcpCommand } from 'subcommands/mcp';
import { api } from './api.js';
import { home, host, json, token } from './flags.js';
import { onError, onWarning } from './output.js';
import { starPlugin } from './star-plugin.js';
import { savedToken } from './tokens.js';

export const program = new Commander({
  name: 'hub',
  synopsis: 'a client for a server of repositories',
  version: '1.0.0',
  strict: true,
  requireCommand: true,
  envPrefix: 'HUB',
  flags: { home, host, json, token },
  sources: [savedToken],
  onError,
  onWarning,
})
  .registerBuiltins('help')
  .register(completionCommand(), 'help')
  .register(mcpCommand(), 'help')
  .register(
    lazy({
      name: 'describe',
      synopsis: 'print all commands and flags as JSON',
      load: () => import('./describe.js'),
    }),
    'help',
  )
  .register(
    lazy({
      name: 'login',
      synopsis: 'save a token for the server',
      load: () => import('./login.js'),
    }),
  )
  .register(
    lazy({
      name: 'repo',
      synopsis: 'work with repositories',
      load: () => import('./repo/index.js'),
    }),
  )
  .register(starPlugin({ api }));
