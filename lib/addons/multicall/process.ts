import { isEval } from '../../shared/node-options.js';

/** Where Bun mounts the files of a compiled program. */
const INSIDE_BUN = /^(\/\$bunfs|B:[\\/]~BUN)[\\/]/;

/** How the process was started. */
export interface Invocation {
  /** The program as it was named, with links unresolved. Code from `-e` or stdin has no name. */
  readonly startedPath?: string;
  /** The runtime's own file, with links resolved. */
  readonly executable: string;
  /** Whether the program is built into `executable`. Then `startedPath` need not be a file. */
  readonly isCompiled: boolean;
  readonly isWindows: boolean;
  readonly argv: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
}

export function invocation(): Invocation {
  const hasScript = !isEval(process.execArgv);
  const script = hasScript && process.argv[1] !== '-' ? process.argv[1] : undefined;
  const isCompiled = INSIDE_BUN.test(script ?? '') || isNodeSingleExecutable();
  return {
    startedPath: isCompiled ? process.argv0 : script,
    // Deno asks for a permission to read this, which a script that installs nothing may lack.
    get executable() {
      return process.execPath;
    },
    isCompiled,
    isWindows: process.platform === 'win32',
    argv: process.argv.slice(hasScript ? 2 : 1),
    env: process.env,
  };
}

/** Bun and Deno have no such module, so an import would fail there. */
function isNodeSingleExecutable(): boolean {
  const sea = process.getBuiltinModule?.('node:sea') as { isSea(): boolean } | undefined;
  return sea?.isSea() ?? false;
}
