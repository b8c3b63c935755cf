import { appendFileSync } from 'node:fs';
import { Commander, arg, flag, lazy } from 'subcommands';
import { completionCommand } from 'subcommands/completion';

export const AWKWARD = [
  'a:b:c',
  'b=c=d',
  'c d  e',
  `d'e"f`,
  'e$(touch pwned)',
  'f`touch pwned`',
  'g\\h!*;&',
  'hé世',
  "i'",
  'j"',
];

export const record = ({ path, flags, operands }) =>
  appendFileSync('ran', `${JSON.stringify([path.at(-1), flags.value, ...operands])}\n`);

export const program = (options = {}) =>
  new Commander({
    name: 'my-tool',
    flags: {
      region: flag.choice(['deploy', 'europe'], { alias: 'r', description: 'where' }),
      color: flag.boolean({ default: true }),
      secret: flag.boolean({ hidden: true }),
    },
    ...options,
  })
    .registerBuiltins()
    .register(completionCommand())
    .register({
      name: 'deploy',
      aliases: ['ship'],
      synopsis: 'costs $(touch pwned): `touch pwned`',
      flags: {
        value: flag.string({ complete: async () => AWKWARD }),
        count: flag.int(),
        broken: flag.string({ complete: () => Promise.reject(new Error('no network')) }),
      },
      args: {
        stage: arg.choice(['live', 'test']),
        files: arg.string({ multiple: true, optional: true }),
      },
      run: record,
    })
    .register({
      name: 'open',
      synopsis: 'open a file',
      flags: { value: flag.string() },
      run: record,
    })
    .register({ name: 'secret', synopsis: 'secret', hidden: true, run: record })
    .register(
      lazy({
        name: 'db',
        synopsis: 'a lazy commander',
        load: () =>
          new Commander().register({
            name: 'migrate:up',
            args: {
              step: arg.string({
                optional: true,
                complete: (word, { flags }) => [
                  { value: `${word}-${flags.region}`, description: 'one\ntwo' },
                  'bad\nword',
                ],
              }),
            },
            run: record,
          }),
      }),
    );
