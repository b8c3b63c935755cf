export default async function (names, argv, done) {
  const { buildApplication, buildCommand, buildRouteMap, numberParser, run } =
    await import('@stricli/core');
  const routes = {};
  for (const name of names) {
    routes[name] = buildCommand({
      docs: { brief: `run ${name}` },
      parameters: {
        flags: {
          prefix: { kind: 'parsed', parse: String, optional: true, brief: 'a prefix' },
          output: { kind: 'parsed', parse: String, default: 'out', brief: 'a file' },
          count: { kind: 'parsed', parse: numberParser, default: '1', brief: 'a number' },
          force: { kind: 'boolean', brief: 'a switch' },
          quiet: { kind: 'boolean', brief: 'another switch' },
        },
        positional: { kind: 'tuple', parameters: [{ parse: String, brief: 'the input' }] },
        aliases: { p: 'prefix' },
      },
      func: (flags, file) => done(name, flags, file),
    });
  }
  const tool = buildApplication(buildRouteMap({ routes, docs: { brief: 'tool' } }), {
    name: 'tool',
  });
  await run(tool, argv, { process });
}
