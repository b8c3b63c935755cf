// The .cmd wrappers of `install`, run from Wine's cmd.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { buildSingleExecutable, bundleBox } from './box.js';
import { windowsPath, wine } from './wine.js';

const said = (...words) => ({ status: 0, output: JSON.stringify(words) });
const DONE = { status: 0, output: 'every tool is linked already\n' };

export function checkWrappers({ cwd, exe, node, write }) {
  const bundle = fs.readFileSync(bundleBox(cwd));
  const at = (path) => join(cwd, path);
  const kit = {
    cwd,
    exe,
    node,
    write,
    at,
    list: (folder) => fs.readdirSync(at(folder)),
    /** Puts the program at `path`, and runs its `install`. */
    install(path, argv = [], env = {}) {
      write({ [path]: bundle });
      return node([path, 'install', ...argv], { env });
    },
    /** Runs words in cmd, with these folders on PATH. Delayed expansion is on, as it spoils more. */
    cmd(folders, words, env = {}) {
      const WINEPATH = [folders]
        .flat()
        .map((folder) => windowsPath(at(folder)))
        .join(';');
      return wine(['cmd', '/v:on', '/c', ...words], { cwd, env: { WINEPATH, ...env } });
    },
  };
  for (const check of [checkUse, checkConflicts, checkOddText, checkRuntime, checkExecutable]) {
    check(kit);
  }
}

function checkUse({ at, cmd, install, list, write }) {
  assert.match(
    install('app/box.cjs', ['--dry-run', 'new\\bin']).output,
    /would link new\\bin\\say\.cmd/,
  );
  assert.equal(fs.existsSync(at('new')), false);
  assert.equal(install('app/box.cjs', ['new\\bin']).status, 0);
  assert.deepEqual(cmd('new/bin', ['say']), said('say'));

  assert.match(install('app/box.cjs').output, /^linked .*\\app\\say\.cmd -> box\.cjs$/m);
  assert.deepEqual(list('app'), ['box.cjs', 'fail.cmd', 'say.cmd']);
  const { mtimeMs } = fs.statSync(at('app/say.cmd'));
  assert.deepEqual(install('app/box.cjs'), DONE);
  assert.equal(fs.statSync(at('app/say.cmd')).mtimeMs, mtimeMs);

  fs.renameSync(at('app'), at('moved'));
  const words = ['a b', '', '--help', '--k=v', 'a & b | c', 'a ^ b', '(a,b;c)', 'é日', 'C:\\x\\'];
  assert.deepEqual(cmd('moved', ['say', ...words]), said('say', ...words));
  assert.deepEqual(cmd('moved', ['SAY']), said('say'));
  assert.deepEqual(cmd('moved', ['fail']), { status: 7, output: '["fail"]' });

  // A script that calls a tool goes on, and sees its failure but none of its variables.
  // Wine's `call` turns every failing status into 1.
  write({
    'caller.cmd':
      '@call fail\r\n@if errorlevel 1 echo failed\r\n@if defined multicall_tool echo leak\r\n',
  });
  assert.equal(cmd('moved', ['caller.cmd']).output, '["fail"]failed\r\n');
}

function checkConflicts({ at, install, list, write }) {
  write({ 'taken/FAIL.CMD': 'mine', 'taken/say.exe': '' });
  const taken = install('one/box.cjs', ['taken']);
  assert.match(taken.output, /nothing was linked.*\n {2}taken\\fail\.cmd\n {2}taken\\say\.exe\n$/);
  assert.equal(taken.status, 1);
  assert.deepEqual(list('taken'), ['FAIL.CMD', 'say.exe']);
  assert.equal(fs.readFileSync(at('taken/FAIL.CMD'), 'utf8'), 'mine');

  install('one/box.cjs', ['shared']);
  assert.match(install('two/box.cjs', ['shared']).output, /are not this program/);

  // The second name is too long for a file, which shows only once the first is written.
  assert.equal(install('one/box.cjs', ['half'], { TOOLS: `a ${'z'.repeat(300)}` }).status, 1);
  assert.deepEqual(list('half'), []);
}

function checkOddText({ at, cmd, install }) {
  const odd = 'a b & ^ !OS! (x)';
  for (const [program, folder] of [
    [`${odd} é日/${odd}.cjs`, `${odd} é日`],
    [`${odd}/box.cjs`, 'é 100%'],
    ['José/lib/box.cjs', 'José/bin'],
  ]) {
    assert.equal(install(program, [folder]).status, 0, program);
    assert.deepEqual(cmd(folder, ['say', 'a']), said('say', 'a'));
    assert.deepEqual(install(program, [folder]), DONE);
  }

  const env = { TOOLS: 'é日 a&b^!OS!' };
  install('names/box.cjs', [], env);
  assert.deepEqual(cmd('names', ['é日'], env), said('é日'));
  // Under another name, so that the test's own line needs no escapes.
  fs.renameSync(at('names/a&b^!OS!.cmd'), at('names/plain.cmd'));
  assert.deepEqual(cmd('names', ['plain'], env), said('a&b^!OS!'));

  for (const [program, TOOLS, cause] of [
    ['é/box.cjs', 'say', /cannot name .*é\\box\.cjs.*outside ASCII/],
    ['a%OS%/box.cjs', 'say', /cannot name .*a%OS%\\box\.cjs.*misreads %/],
    ['names/box.cjs', 'a b%', /"b%": it has a %/],
    ['names/box.cjs', 'a db:seed', /"db:seed" cannot be a file's name/],
    ['names/box.cjs', 'a nul', /"nul" cannot be a file's name/],
    ['names/box.cjs', 'r R', /"[rR]" and "[rR]" are one file's name/],
  ]) {
    const { status, output } = install(program, ['refused'], { TOOLS });
    assert.match(output, cause);
    assert.equal(status, 1);
    assert.equal(fs.existsSync(at('refused')), false);
  }
}

/** A wrapper outlives the Node that wrote it. */
function checkRuntime({ at, cmd, cwd, exe, install }) {
  install('upgraded/box.cjs', ['--dry-run']);
  fs.mkdirSync(at('old'));
  fs.linkSync(exe, at('old/node.exe'));
  assert.equal(wine([at('old/node.exe'), 'upgraded/box.cjs', 'install'], { cwd }).status, 0);
  fs.renameSync(at('old'), at('newer'));
  assert.deepEqual(cmd(['upgraded', 'newer'], ['say']), said('say'));
  assert.deepEqual(install('upgraded/box.cjs'), DONE);
}

function checkExecutable({ at, cmd, cwd, exe, list, node }) {
  fs.mkdirSync(at('sea'));
  buildSingleExecutable(cwd, exe, (...argv) => node(argv), at('sea/box.exe'));
  assert.equal(cmd('sea', ['box.exe', 'install']).status, 0);
  assert.deepEqual(list('sea'), ['box.exe', 'fail.cmd', 'say.cmd']);
  assert.deepEqual(cmd('sea', ['fail', 'a']), { status: 7, output: '["fail","a"]' });

  fs.linkSync(at('sea/box.exe'), at('sea/say.exe'));
  assert.deepEqual(cmd('sea', ['say.exe', 'a']), said('say', 'a'));
  assert.deepEqual(cmd('sea', ['box.exe', 'install']), DONE);
}
