import { basename, dirname, relative } from 'node:path';
import { phrase } from '../../english/multicall.js';
import { errorOf } from '../../model/diagnosis.js';
import { OVERRIDE } from './multicall.js';
import type { Program } from './program.js';

// cmd reads a script in the console's code page, so only these characters always mean the same.
const ASCII = /^[ -~]*$/;

/** The text of a `.cmd` file in `folder` that runs one tool. */
export function batchScript({ file, runtime }: Program, folder: string, tool: string): string {
  // Wine's cmd expands a line twice, so no way of escaping % suits both it and Windows.
  if (tool.includes('%')) throw errorOf(Error, phrase('percentInTool', { tool }));
  const program = pathFrom(folder, file);
  if (program === undefined) {
    throw errorOf(Error, phrase('percentInPath', { folder, path: file }));
  }
  const start = runtime ? '"%multicall_runtime%" "%multicall_program%"' : '"%multicall_program%"';
  return [
    // Without delayed expansion, quotes keep every character but % as text.
    '@setlocal DisableDelayedExpansion',
    '@call :locate',
    `@${start} "${OVERRIDE}%multicall_tool%" %*`,
    '@exit /b %errorlevel%',
    // Outside a subroutine, %~dp0 is wrong in a script that a quoted name found through PATH.
    ':locate',
    `@set "multicall_tool=${ASCII.test(tool) ? tool : '%~n0'}"`,
    `@set "multicall_program=${program}"`,
    ...(runtime ? findRuntime(folder, runtime) : []),
    '',
  ].join('\r\n');
}

/** Whether two scripts differ at most in the runtime, which an upgrade may have moved. */
export function startsSameTool(script: string, other: string): boolean {
  const withoutRuntime = (text: string) => text.replace(/^.*set "multicall_runtime=.*\r\n/gm, '');
  return withoutRuntime(script) === withoutRuntime(other);
}

/** The runtime that installs, for as long as it is there, and then the one on PATH. */
function findRuntime(folder: string, runtime: string): string[] {
  const name = basename(runtime);
  return [
    `@set "multicall_runtime=${pathFrom(folder, runtime) ?? name}"`,
    `@if not exist "%multicall_runtime%" set "multicall_runtime=${name}"`,
  ];
}

/** How a script in `folder` can spell a path, if it can. */
function pathFrom(folder: string, file: string): string | undefined {
  if (file.includes('%')) return undefined;
  if (dirname(file) !== folder && ASCII.test(file)) return file;
  // This lets the folder move, and leaves out a user's name that both paths share.
  const route = relative(folder, file);
  return ASCII.test(route) && !folder.includes('%') ? `%~dp0${route}` : undefined;
}
