import { Commander, lazy } from 'subcommands';
import { sub31 } from './sub31.js';

export const top3 = new Commander({
  name: 'top3',
  synopsis: 'say hello, or run a nested command',
  run: ({ stdout }) => stdout.write('hello top3\n'),
})
  .registerBuiltins('help')
  .register(sub31)
  .register(
    lazy({ name: 'sub32', synopsis: 'say hello from sub32', load: () => import('./sub32.js') }),
  );
