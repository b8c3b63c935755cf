// Real keys into real shells, on a terminal that tmux provides.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { lacks, projectWith } from '../helpers.js';
import { AWKWARD } from './completion-program.js';

const SHELLS = {
  bash: ['bash --norc --noprofile', 'eval "$(my-tool completion bash)"'],
  zsh: ['zsh -f', 'autoload -Uz compinit; compinit -u; source <(my-tool completion zsh)'],
  'zsh from $fpath': [
    'zsh -f',
    'my-tool completion zsh >bin/_my-tool; fpath=($PWD/bin $fpath); autoload -Uz compinit; compinit -u',
  ],
  fish: ['fish --no-config', 'set fish_autosuggestion_enabled 0; my-tool completion fish | source'],
};

for (const [title, [shell, setUp]] of Object.entries(SHELLS)) {
  describe.skipIf(lacks('tmux', shell.split(' ')[0]))(title, () => {
    const folder = projectWith({
      'bin/my-tool': `#!/usr/bin/env node
        import { program } from '${new URL('completion-program.js', import.meta.url)}';
        if (process.argv.some((word) => word.startsWith('--ask'))) {
          console.log('noise');
          console.error('noise');
        }
        await program().main();`,
      'some file.txt': '',
    });
    const env = { PATH: `${folder}/bin:${process.env.PATH}`, HOME: folder, LANG: 'C.UTF-8' };
    const tmux = (...argv) =>
      execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, 'tmux'), ...argv], {
        cwd: folder,
        env,
        encoding: 'utf8',
      });
    const type = (keys) => tmux('send-keys', '-l', '--', keys);
    const screen = () => tmux('capture-pane', '-p');
    const until = (condition) => vi.waitFor(condition, { timeout: 20_000, interval: 20 });
    const ran = join(folder, 'ran');

    /** Types a line, Tabs included, and gives what the program then got. */
    async function enter(keys) {
      rmSync(ran, { force: true });
      type(`${keys}\r`);
      return until(() => JSON.parse(readFileSync(ran, 'utf8'))).catch(() => expect.fail(screen()));
    }

    beforeAll(async () => {
      tmux('new-session', '-d', '-x', '150', '-y', '40', shell);
      await until(() => expect(screen().trim()).not.toBe(''));
      await enter(`${setUp}; my-tool open`);
    }, 60_000);
    afterAll(() => void tmux('kill-server'));

    test.each([
      ['my-tool depl\tl\t', ['deploy', null, 'live']],
      ['my-tool sh\t--val\ta\tte\t', ['deploy', 'a:b:c', 'test']],
      ['my-tool db migrate:\t', ['migrate:up', null]],
      ['my-tool -r deploy op\t', ['open', null]],
      ['my-tool deploy -- li\t', ['deploy', null, 'live']],
      ['my-tool open -- --val\t', ['open', null, '--val']],
      ['my-tool open som\t', ['open', null, 'some file.txt']],
      ['my-tool open --value=som\t', ['open', 'some file.txt']],
      ['my-tool deploy live --value=a:b\t', ['deploy', 'a:b:c', 'live']],
      ['my-tool deploy live --value b=c=\t', ['deploy', 'b=c=d', 'live']],
      ['my-tool deploy live --value c\\ d\t', ['deploy', 'c d  e', 'live']],
      ['my-tool deploy live --value="c d\t', ['deploy', 'c d  e', 'live']],
      ['my-tool deploy live --broken som\t', ['deploy', null, 'live']],
      ['my-tool open --value "" -r europe som\t', ['open', '', 'some file.txt']],
      ['~/bin/my-tool op\t', ['open', null]],
    ])('completes %j', async (keys, expected) => {
      expect(await enter(keys)).toEqual(expected);
    });

    test.each(['--value=', '--value "', "--value '"])(
      'after %s, every candidate stays text',
      async (opening) => {
        for (const value of AWKWARD) {
          expect(await enter(`my-tool deploy live ${opening}${value[0]}\t`)).toEqual([
            'deploy',
            value,
            'live',
          ]);
        }
        expect(existsSync(join(folder, 'pwned'))).toBe(false);
      },
    );

    test('lists the candidates, with descriptions as text and nothing else', async () => {
      await enter('clear; my-tool open');
      type(title === 'bash' ? 'my-tool \t\t' : 'my-tool \t');
      await until(() =>
        expect(screen()).toContain(
          title === 'bash' ? 'deploy' : 'costs $(touch pwned): `touch pwned`',
        ),
      );
      expect(screen()).not.toMatch(/noise|secret|some file/);
      expect(existsSync(join(folder, 'pwned'))).toBe(false);
    });
  });
}
