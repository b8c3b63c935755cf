// What users of version 0.1 have in their start-up files.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exec, lacks, projectWith } from '../helpers.js';
import { COMPINIT, terminalWith } from './completion-terminal.js';

const saved = (shell) => `'${join(import.meta.dirname, `completion-released/my-tool.${shell}`)}'`;
const FROM_FPATH = `>functions/_my-tool; fpath=(~/functions $fpath); ${COMPINIT}`;

describe.each([
  ['sourced in bash', 'bash', `source ${saved('bash')}`],
  ['sourced in zsh', 'zsh', `${COMPINIT}; source ${saved('zsh')}`],
  ['on the fpath of zsh', 'zsh', `cat ${saved('zsh')} ${FROM_FPATH}`],
  ['sourced in fish', 'fish', `source ${saved('fish')}`],
])('a saved script, %s', (_title, shell, setUp) => {
  if (lacks('tmux', shell)) return test.skip('needs the shell');
  const { enter, list } = terminalWith(shell, setUp);

  test.each([
    ['my-tool op\t--value=som\t', ['open', 'some file.txt']],
    ['my-tool deploy -rd\t--value a\tli\t', ['deploy', 'a:b:c', 'live']],
    ['my-tool deploy live --value "e\t', ['deploy', 'e$(touch pwned)', 'live']],
    ['my-tool deploy live --count 1\t', ['deploy', null, 'live']],
  ])('completes %j', async (keys, expected) => {
    expect(await enter(keys)).toEqual(expected);
  });

  test('lists no mark and no banner', async () => {
    expect(await list('my-tool ', /deploy/)).not.toMatch(/reply|:words|noise|ship/);
  });
});

describe.each([
  ['bash', 'eval "$(my-tool completion bash)"'],
  ['zsh', `${COMPINIT}; source <(my-tool completion zsh)`],
  ['zsh', `my-tool completion zsh ${FROM_FPATH}`],
  ['fish', 'my-tool completion fish | source'],
])('loading without the filter in %s: %s', (shell, setUp) => {
  if (lacks('tmux', shell)) return test.skip('needs the shell');
  const { enter } = terminalWith(shell, setUp);

  test('works from the first Tab', async () => {
    expect(await enter('my-tool depl\tl\t')).toEqual(['deploy', null, 'live']);
  });
});

describe('a saved script waits for the process, which therefore', () => {
  const shapes = JSON.stringify(new URL('completion-shapes.js', import.meta.url));
  const cwd = projectWith({
    'main.js': `import { shapes } from ${shapes}; await shapes().main();`,
    'host.js': `import { shapes } from ${shapes};
      import { run } from 'subcommands/subcommandstest';
      await run(shapes(), process.argv.slice(2));
      await shapes().execute(['completion', '--try=re', 'fish']);
      setTimeout(() => console.log('still here'), 500);`,
  });
  const ask = (file, name) =>
    exec('node', [file, 'completion', `--ask=${name}`, '--ask=--value', '--ask=', 'fish'], { cwd });

  test.each([
    ['leak', '\n:words:\nleaked\t\n'],
    ['never', '\n:words:\n'],
  ])('ends after %s', async (name, stdout) => {
    expect(await ask('main.js', name)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('goes on when it only hosts a run in memory', async () => {
    expect((await ask('host.js', 'pair')).stdout).toBe('remove  (delete it)\nstill here\n');
  });
});
