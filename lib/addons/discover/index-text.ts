import type { CommandSummary } from 'subcommands';

/** What the index says of one file or subfolder. */
export interface Listing {
  readonly summary: CommandSummary;
  /** The module to import, relative to the index. A folder without an `index` file has none. */
  readonly specifier: string | undefined;
  /** A subfolder's commands. */
  readonly commands?: readonly Listing[];
}

/** The source of the index at `path`. It imports only the core, so that a start loads nothing else. */
export function indexText(listings: readonly Listing[], path: string): string {
  const isTypeScript = path.endsWith('ts');
  const hasFolders = listings.some(({ commands }) => commands);
  const names = [
    ...(isTypeScript ? ['type Command'] : []),
    ...(hasFolders ? ['Commander'] : []),
    ...(listings.length ? ['lazy'] : []),
  ];
  return [
    '// Written by writeIndex() from subcommands/discover. Run that again instead of editing this.',
    ...(names.length ? [`import { ${names.join(', ')} } from 'subcommands';`] : []),
    '',
    `const commands${isTypeScript ? ': Command[]' : ''} = [`,
    ...listings.flatMap(entry).map(indent),
    '];',
    '',
    'export default commands;',
    ...(hasFolders ? ['', ...folderFunction(isTypeScript)] : []),
    '',
  ].join('\n');
}

const indent = (line: string) => `  ${line}`;

function entry({ summary, specifier, commands }: Listing): string[] {
  const fields = Object.entries(summary)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${literal(value)},`);
  const imported = `import(${literal(specifier)})`;
  if (!commands) return ['lazy({', ...[...fields, `load: () => ${imported},`].map(indent), '}),'];
  const load = [
    `load: async () => folder(${literal(summary.name)}, ${specifier ? `await ${imported}` : '{}'}, [`,
    ...commands.flatMap(entry).map(indent),
    ']),',
  ];
  return ['lazy({', ...[...fields, ...load].map(indent), '}),'];
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'string') return String(value);
  const body = JSON.stringify(value)
    .slice(1, -1)
    .replace(/\\.|'/g, (each) => ({ '\\"': '"', "'": "\\'" })[each] ?? each)
    // What an editor would obey or hide.
    .replace(
      /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
      (each) => `\\u{${each.charCodeAt(0).toString(16)}}`,
    );
  return `'${body}'`;
}

/** The index's own copy of what `discover` does with a subfolder. */
function folderFunction(isTypeScript: boolean): string[] {
  const head = isTypeScript
    ? [
        'type Module = { default?: object & Module };',
        'function folder(name: string, module: Module, commands: Command[]): Commander {',
      ]
    : [
        '/** @type {(name: string, module: any, commands: any[]) => Commander} */',
        'function folder(name, module, commands) {',
      ];
  return [
    "// A subfolder's commander: the one that its index file gives, or a new one with those options.",
    ...head,
    '  const given = module.default?.default ?? module.default;',
    '  const commander = given instanceof Commander ? given : new Commander({ ...given, name });',
    '  for (const command of commands) commander.register(command);',
    '  return commander;',
    '}',
  ];
}
