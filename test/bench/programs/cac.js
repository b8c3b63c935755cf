export default async function (names, argv, done) {
  const { cac } = await import('cac');
  const tool = cac('tool').help();
  for (const name of names) {
    tool
      .command(`${name} <file>`, `run ${name}`)
      .option('-p, --prefix <text>', 'a prefix')
      .option('--output <file>', 'a file', { default: 'out' })
      .option('--count <n>', 'a number', { default: 1 })
      .option('--force', 'a switch')
      .option('--quiet', 'another switch')
      .action((file, flags) => done(name, flags, file));
  }
  tool.parse(['node', 'tool', ...argv]);
}
