import { flag } from 'subcommands';

export const verbose = flag.boolean({ alias: 'v', description: 'say what is being done' });
export const debug = flag.boolean({ description: 'print how the run ended' });
export const config = flag.string({
  placeholder: 'file',
  env: 'TOOL_CONFIG',
  description: 'read flags from this JSON file instead of .toolrc.json',
});
