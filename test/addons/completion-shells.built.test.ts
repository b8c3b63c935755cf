import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacks, root } from '../helpers.js';
import { AWKWARD } from './completion-program.js';
import { COMPINIT, terminalWith } from './completion-terminal.js';

const manual = readFileSync(join(root, 'docs/completion.md'), 'utf8');
const SCRIPTS = ['my-tool completion', 'shapes completion', 'box completion'].concat(
  'my-tool completion --name linked --name short',
);

/** The manual's line for a way of loading, once for each script. */
function load(title) {
  const [, line] = new RegExp(`^# ${title}.*\\n(.*)`, 'm').exec(manual);
  const lineFor = (script, at) =>
    line.replace('tool completion', script).replace('~/.zfunc/_tool', `functions/_${at}`);
  return SCRIPTS.map(lineFor).join('; ');
}

const SETUPS = [
  ['bash', 'bash', load('bash')],
  ['zsh', 'zsh', `${COMPINIT}; ${load('zsh,')}`],
  ['zsh from $fpath', 'zsh', `${load('zsh, once')}; fpath=(~/functions $fpath); ${COMPINIT}`],
  ['fish', 'fish', load('fish')],
];

const IGNORE_CASE = {
  bash: ['bind "set completion-ignore-case on"', 'bind "set completion-ignore-case off"'],
  zsh: ["zstyle ':completion:*' matcher-list 'm:{a-z}={A-Z}'", "zstyle -d ':completion:*'"],
  fish: ['true', 'true'],
};

for (const [title, shell, setUp] of SETUPS) {
  describe.skipIf(lacks('tmux', shell))(title, () => {
    const { enter, list, has } = terminalWith(shell, setUp);
    const completes = async (keys, expected) => expect(await enter(keys)).toEqual(expected);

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
    ])('completes %j', completes);

    test.each(['--value=', '--value "', "--value '"])(
      'after %s, every candidate stays text',
      async (opening) => {
        for (const value of AWKWARD) {
          await completes(`my-tool deploy live ${opening}${value[0]}\t`, ['deploy', value, 'live']);
        }
        expect(has('pwned')).toBe(false);
      },
    );

    test.each([
      ['my-tool deploy 2>/dev/null li\t', ['deploy', null, 'live']],
      ['my-tool deploy < conf.txt >/dev/null li\t', ['deploy', null, 'live']],
      ['my-tool deploy --value ">" li\t', ['deploy', '>', 'live']],
      ['my-tool deploy live --value $UNIQUE_N\t', ['deploy', 'expanded', 'live']],
      ['my-tool deploy --value $(printf %s a b) li\t', ['deploy', 'ab', 'live']],
      ['my-tool deploy --value "$(echo "a b")" li\t', ['deploy', 'a b', 'live']],
      ['true | X=1 my-tool deploy li\t', ['deploy', null, 'live']],
      // Pasted, since bash forgets the earlier line once Enter is pressed.
      ['\x1b[200~my-tool deploy \\\n  li\x1b[201~\t', ['deploy', null, 'live']],
    ])("reads the shell's syntax in %j", completes);

    test('the target of a redirection is a file', async () => {
      await completes('my-tool deploy > ou\t live', ['deploy', null, 'live']);
      await completes('my-tool deploy <som\t live', ['deploy', null, 'live']);
      expect(has('ou')).toBe(false);
    });

    test.each([
      ['shapes pair --value k\tx', ['pair', 'key=x']],
      ['shapes pair --value=h\tx', ['pair', 'host:x']],
      ['shapes pair --value d\tx', ['pair', 'dir/x']],
      ['shapes pair --value w\t-v', ['pair', 'whole']],
    ])('a space follows only a finished word: %j', completes);

    test.each([
      ['shapes folder --value de\tin\tx', ['folder', 'deep end/inner/x']],
      ['shapes folder --value=~/de\tx', ['folder', '<home>/deep end/x']],
      ['shapes folder --value $HOME/fu\tx', ['folder', '<home>/functions/x']],
      ['shapes folder --value som\t', ['folder', 'som']],
      ['shapes config --value som\t', ['config', 'som']],
      ['shapes config --value con\t', ['config', 'conf.yaml']],
      ['shapes config --value=de\tmy\t', ['config', 'deep end/my app.yml']],
      ['shapes config --value ~/de\tmy\t', ['config', '<home>/deep end/my app.yml']],
      ['shapes config --value $HOME/con\t', ['config', '<home>/conf.yaml']],
      ['shapes config --value "deep end/my\t', ['config', 'deep end/my app.yml']],
      ['shapes configs --value a,con\t', ['configs', ['a', 'conf.yaml']]],
      ['shapes configs --value=a,fu\tx', ['configs', ['a', 'functions/x']]],
      ['shapes configs --value a\\ b,con\t', ['configs', ['a b', 'conf.yaml']]],
      ['shapes fallback --value som\t', ['fallback', 'some file.txt']],
      ['shapes home --value ~/m\t', ['home', '<home>/my notes']],
      ['shapes home --value \to\t', ['home', '<home>/other']],
      ['shapes home --value=~/m\t', ['home', '~/my notes']],
      ['shapes view con\t', ['view', null, 'conf.yaml']],
      ['shapes view ca\t', ['cache', null]],
    ])('completes the path in %j', completes);

    test.each([
      ['shapes --dry context --value \t', ['context', '42-true']],
      ['shapes re\t-v', ['remove', null]],
      ['shapes show --valu\ts\t', ['show', 'south']],
      ['shapes show -v\t-cn\t-an\t', ['show', 'north']],
      ['shapes copy one th\t', ['copy', null, 'one', 'there']],
      ['shapes login \tx', ['login', 'x']],
      ['shapes colors --value=grey,gr\t', ['colors', ['grey', 'green']]],
      ['shapes site --po\t\tbl\t', ['serve', null, 'blog']],
    ])('follows the definitions in %j', completes);

    test.each([
      ['shapes leak --value l\t', ['leak', 'leaked']],
      ['shapes child --value s\t', ['child', 'spawned']],
      ['shapes never --value n\t', ['never', 'n']],
      ['shapes blocked --value b\t', ['blocked', 'b']],
    ])('the prompt comes back after %j', completes);

    test.each([
      ['knock some\t', ['knock', null, 'somewhere']],
      ['box kn\t\t', ['knock', null, 'somewhere']],
      ['foreign som\t', ['some file.txt']],
      ['linked depl\tl\t', ['deploy', null, 'live']],
    ])('serves the right names: %j', completes);

    test('completes after an alias', async () => {
      await enter("alias short='my-tool deploy'; foreign");
      await completes('short li\t', ['deploy', null, 'live']);
    });

    test('ignores case when the shell does', async () => {
      const [on, off] = IGNORE_CASE[shell];
      await enter(`${on}; foreign`);
      await completes('shapes stage --value prod\t', ['stage', 'Production']);
      await enter(`${off}; foreign`);
      if (shell !== 'fish') await completes('shapes stage --value prod\t', ['stage', 'prod']);
    });

    test('lists no flag that is given, excluded or deprecated', async () => {
      const screen = await list('shapes show -n --json --', /--cache/);
      expect(screen).not.toMatch(/--now|--yaml|--older/);
    });

    test("lists candidates in the function's order", async () => {
      await list('shapes version --value v', /v9\s+v10\s.*ten\S*\s+v1\s+v2\//);
    });

    test('lists the candidates, with descriptions as text and nothing else', async () => {
      const screen = await list('my-tool ', /costs \$\(touch pwned\): `touch pwned`/);
      expect(screen).not.toMatch(/noise|secret|some file/);
      expect(await list('shapes ', /remove .*delete it/)).not.toMatch(/removed|legacy|update/);
      expect(has('pwned')).toBe(false);
    });
  });
}

describe.skipIf(lacks('tmux', 'bash'))('bash, set otherwise', () => {
  const extra = '. /usr/share/bash-completion/bash_completion';
  const { enter, list } = terminalWith('bash', `${extra}; ${load('bash')}`);

  test('no description lands on the line', async () => {
    await enter('bind "set show-all-if-ambiguous on"; foreign');
    await list('shapes s', /show +\(about show\)/);
    expect(await enter('shapes colors --value g\ty')).toEqual(['colors', ['grey']]);
    await enter('bind TAB:menu-complete; foreign');
    expect(await enter('shapes version --value \t\t')).toEqual(['version', 'v10']);
  });
});
