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

test("a plugin's commander asks through the host's hook, and keeps the flags of a host's parent", async () => {
  const [stage, force] = [host.flag.string(), plugin.flag.boolean({ argvOnly: true })];
  const go = {
    name: 'go',
    flags: { n: plugin.flag.int({ prompt: 'N?' }), force },
    run: ({ get, flags, stdout }) => stdout.write(`${get(stage)} ${flags.n} ${flags.force}`),
  };
  const inner = new plugin.Commander({ name: 'in' })
    .register(go)
    .register({ name: 'redo', run: (ctx) => ctx.commander.execute(['go'], { parent: ctx }) });
  const ask = ({ problem }) => (problem ? '2' : 'two');
  const tool = new host.Commander({ name: 'tool', envPrefix: 'T', flags: { stage }, ask }).register(
    inner,
  );
  const options = { isTTY: true, env: { T_STAGE: 'test', T_IN_GO_FORCE: '1' } };
  for (const line of ['in go', 'in redo'])
    expect((await run(tool, line, options)).stdout).toBe('test 2 false');
});
