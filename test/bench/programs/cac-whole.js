export default async function (names, argv, done) {
  const [{ cac }, { default: tab }, { lilconfigSync }] = await Promise.all([
    import('cac'),
    import('@bomb.sh/tab/cac'),
    import('lilconfig'),
  ]);
  const settings = () => lilconfigSync('tool', { searchPlaces: ['tool.json'] }).search().config;
  const tool = cac('tool').help();
  for (const name of names) {
    tool
      .command(`${name} <file>`, `run ${name}`)
      .option('-p, --prefix <text>', 'a prefix')
      .option('--output <file>', 'a file', { default: 'out' })
      .option('--count <n>', 'a number', { default: 1 })
      .option('--force', 'a switch')
      .option('--quiet', 'another switch')
      .action((file, flags) => done(name, { ...settings(), ...flags }, file));
  }
  await tab(tool);
  tool.parse(['node', 'tool', ...argv]);
}
