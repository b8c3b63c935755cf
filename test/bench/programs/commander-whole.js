export default async function (names, argv, done) {
  const [{ Command }, { default: tab }, { lilconfigSync }] = await Promise.all([
    import('commander'),
    import('@bomb.sh/tab/commander'),
    import('lilconfig'),
  ]);
  const settings = () => lilconfigSync('tool', { searchPlaces: ['tool.json'] }).search().config;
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
      .action((file, flags) => done(name, { ...settings(), ...flags }, file));
  }
  tab(tool);
  tool.parse(argv, { from: 'user' });
}
