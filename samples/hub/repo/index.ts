import { Commander, lazy } from 'subcommands';

export default new Commander({ name: 'repo', synopsis: 'work with repositories' })
  .register(
    lazy({ name: 'list', synopsis: 'list the repositories', load: () => import('./list.js') }),
  )
  .register(
    lazy({
      name: 'view',
      synopsis: 'show one repository',
      formerly: 'show',
      load: () => import('./view.js'),
    }),
  );
