// A host and a plugin, each with a copy of the package: `import` and `require` load one each.
import { createRequire } from 'node:module';
import * as host from 'subcommands';
import { completionCommand } from 'subcommands/completion';
import { japanese } from 'subcommands/messages';
import { run } from 'subcommands/subcommandstest';
import { expect, test, vi } from 'vitest';

const plugin = createRequire(import.meta.url)('subcommands');

test.each([
  ['the plugin', plugin, host],
  ['the host', host, plugin],
])("keys, former names and lists of %s work in the other's commander", async (_who, made, top) => {
  expect(made.Commander).not.toBe(top.Commander);
  const dispose = vi.fn();
  const tags = made.flag.string({ multiple: true, optional: true, separator: ',', trim: true });
  const api = made.key('api', { create: ({ get }) => get(tags) ?? ['none'], dispose });
  const rest = made.arg.string({
    multiple: true,
    optional: true,
    unknownFlags: 'verbatim',
    complete: (_word, { get }) => get(api),
  });
  const go = {
    name: 'go',
    formerly: 'went',
    flags: { tags },
    args: { rest },
    run: ({ get, args, stdout }) => stdout.write(`${get(api)} ${args.rest}`),
  };
  const inner = new made.Commander({ name: 'in', formerly: 'old' }).register(
    made.lazy({ name: 'go', formerly: 'went', load: () => go }),
  );
  const tool = new top.Commander({ name: 'tool', envPrefix: 'T' })
    .register(inner)
    .register(completionCommand());

  const { stdout, stderr } = await run(tool, 'old went --tag -- x', {
    env: { T_OLD_WENT_TAGS: 'a, b' },
  });
  expect(stdout).toBe('a,b --tag,--,x');
  expect(stderr.match(/is now called/g)).toHaveLength(3);
  expect((await run(tool, 'completion bash --try "in go n"')).stdout).toBe('none\n');
  expect(dispose.mock.calls).toEqual([[['a', 'b']], [['none']]]);
});

test("the host's catalogue and colours reach what a plugin's copy says", async () => {
  const { path } = createRequire(import.meta.url)('subcommands/values');
  const flags = { n: plugin.flag.int(), to: plugin.flag.custom(path()) };
  const inner = new plugin.Commander({ name: 'in' })
    .registerBuiltins()
    .register({ name: 'go', flags, run() {} });
  const styles = { heading: (text) => `[${text}]` };
  const tool = new host.Commander({ name: 'tool', messages: japanese, styles }).register(inner);
  expect((await run(tool, 'in go -n x')).stderr).toContain(japanese.notInteger);
  expect((await run(tool, 'in go --to=')).stderr).toContain(japanese.emptyPath);
  const { stdout } = await run(tool, 'in help', { env: { FORCE_COLOR: '1' } });
  expect(stdout).toContain(`[${japanese.usageTitle}:]`);
  expect(stdout).toContain(japanese.helpSynopsis);
});
