import { flag } from 'subcommands';

export const prefix = flag.string({ placeholder: 'text', description: 'put this first' });

export const withPrefix = (prefix: string | undefined, text: string) =>
  prefix ? `${prefix}: ${text}\n` : `${text}\n`;
