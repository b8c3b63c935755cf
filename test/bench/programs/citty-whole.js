export default async function (names, argv, done) {
  const [{ defineCommand, runMain }, { default: tab }, { lilconfigSync }] = await Promise.all([
    import('citty'),
    import('@bomb.sh/tab/citty'),
    import('lilconfig'),
  ]);
  const settings = () => lilconfigSync('tool', { searchPlaces: ['tool.json'] }).search().config;
  const subCommands = {};
  for (const name of names) {
    subCommands[name] = defineCommand({
      meta: { name, description: `run ${name}` },
      args: {
        file: { type: 'positional', description: 'the input' },
        prefix: { type: 'string', alias: 'p', description: 'a prefix' },
        output: { type: 'string', default: 'out', description: 'a file' },
        count: { type: 'string', default: '1', description: 'a number' },
        force: { type: 'boolean', description: 'a switch' },
        quiet: { type: 'boolean', description: 'another switch' },
      },
      run: ({ args }) =>
        done(name, { ...args, prefix: args.prefix ?? settings().prefix }, args.file),
    });
  }
  const tool = defineCommand({ meta: { name: 'tool' }, subCommands });
  await tab(tool);
  await runMain(tool, { rawArgs: argv });
}
