import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Commander, defineCommand } from 'subcommands';
import { run } from 'subcommands/subcommandstest';
import { onTestFinished } from 'vitest';

export const root = dirname(import.meta.dirname);

/** A command that prints what it got, as JSON. */
export const echo = (name, options = {}) =>
  defineCommand({
    name,
    synopsis: `about ${name}`,
    run: ({ path, flags, args, operands, stdout }) =>
      stdout.write(JSON.stringify({ path, flags, args, operands })),
    ...options,
  });

export const toolOf = (commands, options = {}) =>
  [commands]
    .flat()
    .reduce((tool, each) => tool.register(each), new Commander({ name: 'tool', ...options }));

/** What an `echo` command got. It throws unless the run succeeded. */
export async function seen(tool, argv, options?) {
  const { status, stdout, stderr } = await run(tool, argv, options);
  if (status !== 0) throw new Error(`status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** The report of a user's mistake. It throws unless that is how the run ended. */
export async function refusal(tool, argv, options?) {
  const result = await run(tool, argv, options);
  if (result.status !== 2 || result.stdout)
    throw new Error(`not refused: ${JSON.stringify(result)}`);
  return result.stderr;
}

const folders = [];

export function removeFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** A temporary folder that holds these files, all executable. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'subcommands-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: 0o755 });
  }
  return folder;
}

/** The same, as an ESM project in which the package and its tools are installed. */
export function projectWith(files) {
  const folder = folderWith({ 'package.json': '{"type":"module"}', ...files });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/subcommands'));
  const scopes = ['@types', '@inquirer', '@clack', '@tsconfig', '@modelcontextprotocol'];
  for (const name of [
    '.bin',
    'zod',
    'yaml',
    'execa',
    'ora',
    'lilconfig',
    'citty',
    'c12',
    ...scopes,
  ]) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  }
  return folder;
}

/** Starts a process with a bare environment. `ended` gives its status, or its fatal signal. */
export function start(program, argv = [], { env = {}, ...options } = {}) {
  const child = spawn(program, argv, {
    timeout: 50_000,
    killSignal: 'SIGKILL',
    env: { PATH: process.env.PATH, ...env },
    ...options,
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream]?.setEncoding('utf8').on('data', (text) => (output[stream] += text));
  }
  const ended = once(child, 'close').then(([code, signal]) => ({
    status: code ?? signal,
    ...output,
  }));
  return { child, output, ended };
}

export function exec(program, argv = [], options = {}) {
  return start(program, argv, { stdio: ['ignore', 'pipe', 'pipe'], ...options }).ended;
}

/** Whether to skip the tests that need these programs. CI must have them all. */
export function lacks(...programs) {
  const missing = programs.filter((name) => spawnSync('sh', ['-c', `command -v ${name}`]).status);
  if (missing.length && process.env.CI) throw new Error(`CI needs ${missing.join(', ')}`);
  return missing.length > 0;
}

/** How many rounds a property gets. `npm test` runs a share of the usual number. */
export function rounds(usual) {
  const { PROPERTY_RUNS, PROPERTY_SHARE = 1 } = process.env;
  return Number(PROPERTY_RUNS ?? Math.ceil(usual * PROPERTY_SHARE));
}

/** Has the process pose as one on another system, until the test ends. */
export function poseAs(value) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', { value });
  onTestFinished(() => void Object.defineProperty(process, 'platform', real));
}
