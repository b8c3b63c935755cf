// `library` is the name under which this build or the last release is installed.
export default async function (names, argv, done, library) {
  const { Commander, arg, defineCommand, flag } = await import(library);
  const tool = new Commander({ name: 'tool', strict: true });
  for (const name of names) {
    tool.register(
      defineCommand({
        name,
        synopsis: `run ${name}`,
        flags: {
          prefix: flag.string({ alias: 'p', description: 'a prefix' }),
          output: flag.string({ default: 'out', description: 'a file' }),
          count: flag.int({ default: 1, description: 'a number' }),
          force: flag.boolean({ description: 'a switch' }),
          quiet: flag.boolean({ description: 'another switch' }),
        },
        args: { file: arg.string({ description: 'the input' }) },
        run: ({ flags, args }) => done(name, flags, args.file),
      }),
    );
  }
  await tool.main(argv);
}
