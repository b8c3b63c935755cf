import { Commander } from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { configFile } from 'subcommands/config';
import { deploy } from './deploy.js';
import { exec } from './exec.js';
import { files } from './files.js';
import { config, stage, store } from './flags.js';
import { rollback } from './rollback.js';
import { status } from './status.js';
import { verify } from './verify.js';

export const program = new Commander({
  name: 'ship',
  synopsis: 'keep numbered releases of a folder, and run programs in them',
  version: '1.0.0',
  versionAlias: 'V',
  strict: true,
  defaultCommand: 'status',
  flags: { config, stage, store },
  sources: [configFile({ flag: config, paths: ['.shiprc.json'], upward: true })],
})
  .importantFlag('stage')
  .registerBuiltins('help')
  .register(completionCommand(), 'help')
  .register(status)
  .register(deploy)
  .register(exec)
  .register(files)
  .register(verify)
  .register(rollback);
