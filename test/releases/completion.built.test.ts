// What users of the releases have in their start-up files.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exec, lacks, projectWith } from '../helpers.js';
import {
  COMPINIT,
  WRAPPERS,
  lacksBashCompletion,
  lacksTerminal,
  terminalWith,
} from '../addons/completion-terminal.js';

const RELEASES = ['first', 'second', 'third', 'fourth', 'fifth'];
const saved = (release, shell) =>
  `'${join(import.meta.dirname, 'completion', release, `my-tool.${shell}`)}'`;
const FROM_FPATH = `>functions/_my-tool; fpath=(~/functions $fpath); ${COMPINIT}`;

describe.each(
  RELEASES.flatMap((release) => [
    [release, 'sourced in bash', 'bash', `source ${saved(release, 'bash')}`],
    [release, 'sourced in zsh', 'zsh', `${COMPINIT}; source ${saved(release, 'zsh')}`],
    [release, 'on the fpath of zsh', 'zsh', `cat ${saved(release, 'zsh')} ${FROM_FPATH}`],
    [release, 'sourced in fish 3', 'fish 3', `source ${saved(release, 'fish')}`],
    [release, 'sourced in fish 4', 'fish 4', `source ${saved(release, 'fish')}`],
  ]),
)('a script saved from the %s release, %s', (_release, _title, shell, setUp) => {
  if (lacksTerminal(shell)) return test.skip('needs the shell');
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

describe.each(RELEASES.slice(3))('the script for PowerShell from the %s release', (release) => {
  if (lacksTerminal('pwsh')) return test.skip('needs the shell');
  const { enter } = terminalWith('pwsh', `. ${saved(release, 'ps1')}`);

  test('completes a command and a value', async () => {
    expect(await enter('my-tool depl\t li\t')).toEqual(['deploy', null, 'live']);
  });
});

describe.each(RELEASES)('a script saved from the %s release, with bash-completion', (release) => {
  if (lacks('tmux') || lacksBashCompletion()) return test.skip('needs bash-completion');
  const { enter } = terminalWith('bash', `${WRAPPERS}; source ${saved(release, 'bash')}`);

  test.each([
    ['sudo my-tool db migrate:\t', ['migrate:up', null]],
    ['nice my-tool deploy live --value "c d\t', ['deploy', 'c d  e', 'live']],
  ])('completes %j', async (keys, expected) => {
    expect(await enter(keys)).toEqual(expected);
  });

  test('completes a word with a colon that is no word break', async () => {
    await enter('COMP_WORDBREAKS=${COMP_WORDBREAKS//:}; foreign');
    expect(await enter('my-tool db migrate:\t')).toEqual(['migrate:up', null]);
  });
});

describe.skipIf(lacks('tmux'))("the second release's script, without compopt and COMP_TYPE", () => {
  const asBash3 = 'old() { unset COMP_TYPE; _complete_my_45_tool "$@"; }; complete -F old my-tool';
  const setUp = `enable -n compopt; source ${saved('second', 'bash')}; ${asBash3}`;
  const { enter } = terminalWith('bash', setUp);

  test('is sent no file names, which it could not quote', async () => {
    const question = '--marked --ask="my-tool open " --ask= --ask=exact --ask= --ask=80 bash';
    expect(await enter(`foreign $(my-tool completion ${question} | grep -c ^files)`)).toEqual([
      '0',
    ]);
    expect(await enter('my-tool depl\tl\t')).toEqual(['deploy', null, 'live']);
  });
});

describe.each([
  ['bash', 'eval "$(my-tool completion bash)"'],
  ['zsh', `${COMPINIT}; source <(my-tool completion zsh)`],
  ['zsh', `my-tool completion zsh ${FROM_FPATH}`],
  ['fish 3', 'my-tool completion fish | source'],
])('loading without the filter in %s: %s', (shell, setUp) => {
  if (lacksTerminal(shell)) return test.skip('needs the shell');
  const { enter } = terminalWith(shell, setUp);

  test('works from the first Tab', async () => {
    expect(await enter('my-tool depl\tl\t')).toEqual(['deploy', null, 'live']);
  });
});

describe('a saved script waits for the process, which therefore', () => {
  const shapes = JSON.stringify(new URL('../addons/completion-shapes.js', import.meta.url));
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
