import { UsageError, key } from 'subcommands';
import { connect } from './client.js';
import { host, token } from './flags.js';

/** The client that all commands share. A command that never reads it needs no token. */
export const api = key('api', {
  create({ get }) {
    const secret = get(token);
    if (!secret)
      throw new UsageError(`not logged in to ${get(host)}: run "hub login"`, {
        code: 'notLoggedIn',
      });
    return connect(get(host), secret);
  },
  dispose: (client) => client.close(),
});
