export default async function (names, argv, done) {
  const { default: sade } = await import('sade');
  const tool = sade('tool');
  for (const name of names) {
    tool
      .command(`${name} <file>`, `run ${name}`)
      .option('-p, --prefix', 'a prefix')
      .option('--output', 'a file', 'out')
      .option('--count', 'a number', 1)
      .option('--force', 'a switch', false)
      .option('--quiet', 'another switch', false)
      .action((file, flags) => done(name, flags, file));
  }
  tool.parse(['node', 'tool', ...argv]);
}
