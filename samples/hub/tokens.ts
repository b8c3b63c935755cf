// A file for each server, so that a token is sent only to the server that it is for.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FlagSource } from 'subcommands';
import { home, host } from './flags.js';

const fileOf = (folder: string, server: string) =>
  join(folder, `${encodeURIComponent(server)}.token`);

export function saveToken(folder: string, server: string, secret: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(fileOf(folder, server), secret, { mode: 0o600 });
}

/** Gives `--token` the saved value. As a flag's value, it is masked in errors. */
export const savedToken: FlagSource = ({ get, steps }) => {
  const origin = fileOf(get(home), get(host));
  const flag = steps[0]?.byKey.get('token');
  return flag && existsSync(origin)
    ? [{ flag, texts: [readFileSync(origin, 'utf8')], origin }]
    : [];
};
