export default async function (names, argv, done) {
  const { default: yargs } = await import('yargs');
  const tool = yargs(argv).scriptName('tool').strict().recommendCommands();
  for (const name of names) {
    const options = {
      prefix: { type: 'string', alias: 'p', describe: 'a prefix' },
      output: { type: 'string', default: 'out', describe: 'a file' },
      count: { type: 'number', default: 1, describe: 'a number' },
      force: { type: 'boolean', describe: 'a switch' },
      quiet: { type: 'boolean', describe: 'another switch' },
    };
    tool.command(`${name} <file>`, `run ${name}`, options, (flags) =>
      done(name, flags, flags.file),
    );
  }
  await tool.parse();
}
