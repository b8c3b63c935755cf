export default async function (names, argv, done) {
  const { cac } = await import('cac');
  const tool = cac('tool').help();
  for (const name of names) {
    tool
      .command(name, `run ${name}`)
      .option('-p, --prefix <text>', 'a prefix')
      .option('--output <file>', 'a file', { default: 'out' })
      .option('--count <n>', 'a number', { default: 1 })
      .option('--force', 'a switch')
      .option('--quiet', 'another switch')
      .action((flags) => done(name, flags));
  }
  tool.parse(['node', 'tool', ...argv]);
}
