// Bundles the headline's program for each library, as a tool that ships bundled would be.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const here = import.meta.dirname;

/** A program awaits its imports so that they are timed. A bundler can trim only static ones. */
function withStaticImports(source) {
  const [statement, patterns, calls] = /const \[(.*?)\] =\s+await Promise\.all\(\[(.*?)\]\);/s.exec(
    source,
  );
  const packages = calls.match(/'.*?'/g);
  const imports = patterns
    .match(/\{.*?\}/gs)
    .map((names, at) => `import ${names.replace(':', ' as')} from ${packages[at]};\n`);
  return imports.join('') + source.replace(statement, '');
}

/** Gives the bundle's path for `sample.js`, and its size in KiB with all its chunks. */
export function bundle(library, { isSplit, isCached }) {
  const folder = `node_modules/.bundles/${library}-${isSplit ? 'split' : 'one'}`;
  rmSync(join(here, folder), { recursive: true, force: true });
  const source = readFileSync(join(here, `programs/${library}-whole.js`), 'utf8');
  const { metafile } = buildSync({
    stdin: { contents: withStaticImports(source), resolveDir: here },
    outdir: join(here, folder),
    outExtension: { '.js': '.mjs' },
    bundle: true,
    // The project's own tsconfig would lead to the source, and not to the built package.
    tsconfigRaw: {},
    minify: true,
    platform: 'node',
    format: 'esm',
    splitting: isSplit,
    ...(isSplit && { conditions: ['subcommands-split', 'module'] }),
    // Some peers are CommonJS, and require Node's modules.
    ...(library !== 'subcommands' && {
      banner: {
        js: `import{createRequire as r_}from'node:module';const require=r_(import.meta.url);`,
      },
    }),
    metafile: true,
    logLevel: 'error',
  });
  const bytes = Object.values(metafile.outputs).reduce((sum, file) => sum + file.bytes, 0);
  const cache = isCached ? `+${folder}/cache` : '';
  return { path: `./${folder}/stdin.mjs${cache}`, kib: bytes / 1024 };
}
