export default async function (names, argv, done) {
  const { default: sade } = await import('sade');
  const tool = sade('tool');
  for (const name of names) {
    tool
      .command(name, `run ${name}`)
      .option('-p, --prefix', 'a prefix')
      .option('--output', 'a file', 'out')
      .option('--count', 'a number', 1)
      .option('--force', 'a switch', false)
      .option('--quiet', 'another switch', false)
      .action((flags) => done(name, flags));
  }
  tool.parse(['node', 'tool', ...argv]);
}
