export default async function (names, argv, done) {
  const [{ Commander, arg, defineCommand, flag }, { completionCommand }, { configFile }, { path }] =
    await Promise.all([
      import('subcommands'),
      import('subcommands/completion'),
      import('subcommands/config'),
      import('subcommands/values'),
    ]);
  const prefix = flag.string({ alias: 'p', description: 'a prefix' });
  const tool = new Commander({
    name: 'tool',
    strict: true,
    flags: { prefix },
    sources: [configFile({ paths: ['tool.json'] })],
  });
  for (const name of names) {
    tool.register(
      defineCommand({
        name,
        synopsis: `run ${name}`,
        flags: {
          output: flag.custom(path(), { default: 'out', description: 'a file' }),
          count: flag.int({ default: 1, description: 'a number' }),
          force: flag.boolean({ description: 'a switch' }),
          quiet: flag.boolean({ description: 'another switch' }),
        },
        args: { file: arg.string({ description: 'the input' }) },
        run: ({ flags, args, get }) => done(name, { prefix: get(prefix), ...flags }, args.file),
      }),
    );
  }
  await tool.register(completionCommand()).main(argv);
}
