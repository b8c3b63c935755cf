import { Commander, arg, flag } from 'subcommands';
import { defineTool } from 'subcommands/tools';
import { json } from 'subcommands/values';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const reads = { name: 'a', synopsis: 'a', effect: 'reads' } as const;
const output = z.object({ at: z.string().transform((text) => new Date(text)) });

new Commander({ onWarning: ({ code }, { stderr }) => stderr.write(code) })
  .register(
    defineTool({
      ...reads,
      args: { id: arg.int() },
      flags: { size: flag.custom(json(z.object({ cpu: z.number() })), { required: true }) },
      rules: [{ atLeastOne: ['id', 'size'] }],
      run: async ({ args, flags }) => (args.id ? [flags.size.cpu] : 3),
      format(result, { args }) {
        expectTypeOf(result).toEqualTypeOf<number[]>();
        return args.id.toFixed();
      },
    }),
  )
  .register(
    defineTool({ ...reads, output, run: () => ({ at: '' }), format: ({ at }) => at.toISOString() }),
  )
  .register(defineTool({ ...reads, run: ({ stdout }) => stdout.write('x') }));

// @ts-expect-error: `run` gives the schema's input
defineTool({ ...reads, output, run: () => ({ at: new Date() }) });
// @ts-expect-error: a tool has an effect
defineTool({ name: 'a', synopsis: 'a', run: () => ({}) });
// @ts-expect-error: a text is no result
defineTool({ ...reads, run: () => 'text' });
// @ts-expect-error: no such key
defineTool({ ...reads, flags: { a: flag.int() }, rules: [{ atMostOne: ['a', 'b'] }], run() {} });
