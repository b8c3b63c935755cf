import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from 'subcommands/subcommandstest';
import { describe, expect, test } from 'vitest';
import { exec, folderWith, lacks, root } from '../helpers.js';
import { AWKWARD, program } from './completion-program.js';
import {
  COMPINIT,
  WRAPPERS,
  homeWith,
  lacksBashCompletion,
  lacksTerminal,
  terminalWith,
} from './completion-terminal.js';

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
  ['fish 3', 'fish 3', load('fish')],
  ['fish 4', 'fish 4', load('fish')],
];

const IGNORE_CASE = {
  bash: ['bind "set completion-ignore-case on"', 'bind "set completion-ignore-case off"'],
  zsh: ["zstyle ':completion:*' matcher-list 'm:{a-z}={A-Z}'", "zstyle -d ':completion:*'"],
};

for (const [title, shell, setUp] of SETUPS) {
  describe.skipIf(lacksTerminal(shell))(title, () => {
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
      ['my-tool <conf.txt deploy --value a\tli\t', ['deploy', 'a:b:c', 'live']],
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
      const [on, off] = IGNORE_CASE[shell] ?? ['true'];
      await enter(`${on}; foreign`);
      await completes('shapes stage --value prod\t', ['stage', 'Production']);
      // Fish always ignores it.
      if (!off) return;
      await enter(`${off}; foreign`);
      await completes('shapes stage --value prod\t', ['stage', 'prod']);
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

describe.skipIf(lacks('tmux') || lacksBashCompletion())(
  'bash, after a command that runs another',
  () => {
    const { enter } = terminalWith('bash', `${WRAPPERS}; ${load('bash')}`);
    const completes = async (keys, expected) => expect(await enter(keys)).toEqual(expected);

    test.each([
      ['sudo my-tool db migrate:\t', ['migrate:up', null]],
      ['nice shapes show --value=\ts\t', ['show', 'south']],
      ['watch my-tool deploy live --value a:\t', ['deploy', 'a:b:c', 'live']],
      ['sudo nice my-tool deploy live --value b=c=\t', ['deploy', 'b=c=d', 'live']],
      ['nice my-tool deploy live --value "c d\t', ['deploy', 'c d  e', 'live']],
      ["nice my-tool deploy live --value='e\t", ['deploy', 'e$(touch pwned)', 'live']],
      ['nice my-tool deploy live --value c\\ d\t', ['deploy', 'c d  e', 'live']],
      ['nice shapes config --value "deep end/my\t', ['config', 'deep end/my app.yml']],
      // The cursor goes back to the end of "con".
      ['nice shapes config --value=con -v\x02\x02\x02\t', ['config', 'conf.yaml']],
      ['nice my-tool deploy li last\x02\x02\x02\x02\x02\t', ['deploy', null, 'live', 'last']],
    ])('completes %j', completes);

    test("follows the user's word breaks", async () => {
      await enter('COMP_WORDBREAKS=${COMP_WORDBREAKS//:}; foreign');
      await completes('sudo my-tool db migrate:\t', ['migrate:up', null]);
    });
  },
);

// No package has the real bash 3.2, so this takes from a newer one what that lacks.
describe.skipIf(lacks('tmux'))('bash, made to resemble version 3.2 in posix mode', () => {
  const old = 'enable -n compopt; unset BASH_ALIASES; BASH_COMPAT=3.2; set -o posix';
  const { enter, has } = terminalWith('bash', `${old}; ${load('bash')}`);

  test.each([
    ['my-tool depl\tl\t', ['deploy', null, 'live']],
    ['my-tool deploy live --value e\t', ['deploy', 'e$(touch pwned)', 'live']],
    ['shapes pair --value k\tx', ['pair', 'key=x']],
    ['shapes view ca\t', ['cache', null]],
    ['shapes config --value x\t', ['config', 'x']],
    ['shapes folder --value de\t', ['folder', 'de']],
  ])('gives the right text or none for %j', async (keys, expected) => {
    expect(await enter(keys)).toEqual(expected);
    expect(has('pwned')).toBe(false);
  });

  test("counts an alias's words, and runs none of them", async () => {
    await enter(`alias short="my-tool deploy --value '\\$(touch pwned)'"; foreign`);
    expect(await enter('short li\t')).toEqual(['deploy', '$(touch pwned)', 'live']);
    expect(has('pwned')).toBe(false);
  });

  test('has no process substitution, which posix mode refuses before version 5.1', async () => {
    expect((await run(program(), 'completion bash')).stdout).not.toMatch(/[<>]\(/);
  });
});

describe.skipIf(lacks('tmux', 'zsh'))("zsh, with the user's own options", () => {
  const setUp = `${COMPINIT}; setopt ignore_braces ksh_arrays; ${load('zsh,')}`;
  const { enter } = terminalWith('zsh', setUp);

  test.each([
    ['my-tool depl\tl\t', ['deploy', null, 'live']],
    ['shapes config --value=de\tmy\t', ['config', 'deep end/my app.yml']],
  ])('completes %j', async (keys, expected) => {
    expect(await enter(keys)).toEqual(expected);
  });

  test('no option changes what the script defines', async () => {
    const cwd = folderWith({ script: (await run(program(), 'completion zsh')).stdout });
    // These print or stop any script, or are fixed when the shell starts.
    const skipped =
      'exec|xtrace|verbose|sourcetrace|restricted|monitor|zle|interactive|onecmd|singlecommand|shinstdin|stdin';
    const compare = `${COMPINIT}
      load() { source ./script; emulate -R zsh; print $_comps[my-tool]; functions -m '_complete_my*' }
      usual=$(load)
      print \${usual%%$'\\n'*}
      for name in \${(k)options}; do
        [[ $name == (${skipped}) ]] && continue
        [[ $options[$name] == on ]] && change=unsetopt || change=setopt
        [[ $({ $change $name; load } 2>&1) == $usual ]] || print $name
      done`;
    const { stdout } = await exec('zsh', ['-fc', compare], { cwd, env: { HOME: cwd } });
    expect(stdout).toBe('_complete_my_45_tool\n');
  });
});

test("a script is printed although Node's permission model forbids a look at PATH", async () => {
  const { folder: cwd, env } = homeWith();
  const permission = ['--permission', '--experimental-permission'].find((name) =>
    process.allowedNodeEnvironmentFlags.has(name),
  );
  const allowed = [cwd, root].map((folder) => `--allow-fs-read=${folder}`);
  const argv = [permission, ...allowed, 'bin/box', 'completion', 'bash'];
  const { stdout } = await exec('node', argv, { cwd, env });
  expect(stdout).toMatch(/^complete -F \w+ 'box' 'knock'$/m);
});
