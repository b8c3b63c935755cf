export default async function (names, argv, done) {
  const { Command } = await import('commander');
  const tool = new Command('tool');
  for (const name of names) {
    tool
      .command(name)
      .description(`run ${name}`)
      .argument('<file>', 'the input')
      .option('-p, --prefix <text>', 'a prefix')
      .option('--output <file>', 'a file', 'out')
      .option('--count <n>', 'a number', Number, 1)
      .option('--force', 'a switch')
      .option('--quiet', 'another switch')
      .action((file, flags) => done(name, flags, file));
  }
  tool.parse(argv, { from: 'user' });
}
