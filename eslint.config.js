import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// From the top down. A folder imports only from those after it, and that holds for types too.
// prettier-ignore
const LAYERS = [
  'ask', 'inner', 'help', 'report', 'guess', 'resolve', 'run', 'process', 'route', 'define', 'model',
  'contracts', 'english', 'shared',
];
const ON_DEMAND = LAYERS.slice(0, 5);
// The loose files above all of those, in the same order.
// prettier-ignore
const TOP = [
  'index', 'commander', 'inspect', 'execute', 'answer', 'settle', 'finish', 'builtins', 'on-demand',
];

const DYNAMIC_IMPORT = {
  selector: 'ImportExpression',
  message: 'The core has import() only in on-demand.ts.',
};
const ARROW_IN_FIELD = {
  selector: 'PropertyDefinition ArrowFunctionExpression',
  message: 'The build turns it into a function, and loses its this. Write a method.',
};
const UNICODE_LITERAL = {
  selector: 'Literal[regex.pattern=/\\\\p\\{/]',
  message:
    'V8 builds the Unicode classes of a literal as the file loads. Use new RegExp where it is needed.',
};

const forbidImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});

const oneWay = (files, folders, looseFiles, ...more) => {
  const message = 'Imports run one way. Only the type Commander may come from above.';
  const others = looseFiles.filter((name) => name !== 'commander');
  const above = `^node:|^subcommands|^\\.\\.?/(${['addons', ...folders].join('|')})/`;
  const start = files.includes('*') ? '^\\.\\./' : '^\\./';
  return {
    files: [files],
    rules: forbidImports(
      { regex: `${above}|${start}(${others.join('|')})\\.js$`, message },
      { regex: `${start}commander\\.js$`, message, allowTypeImports: true },
      ...more,
    ),
  };
};

const LOAD_ON_DEMAND = {
  regex: `/(${ON_DEMAND.join('|')})/`,
  message: 'Load it through on-demand.ts.',
  allowTypeImports: true,
};

/** An add-on reaches the core only by the package's name, and helpers only in these folders. */
const addOn = (files, up) => ({
  files,
  rules: forbidImports({
    regex: `^${up}(?![\\w-]+\\.js|(\\.\\./|lib/)?(shared|english|model)/)`,
    message: 'Import "subcommands" by name.',
  }),
});

export default defineConfig(
  { ignores: ['dist', 'coverage', 'reference'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-control-regex': 'off' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['{lib,subcommandstest,samples}/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['{lib,subcommandstest}/**/*.ts'],
    ignores: ['**/process.ts', 'lib/process/*', 'lib/addons/interrupt.ts'],
    rules: { 'no-restricted-globals': ['error', 'process'], 'no-console': 'error' },
  },
  ...LAYERS.map((layer, at) => oneWay(`lib/${layer}/*.ts`, LAYERS.slice(0, at), TOP)),
  ...TOP.slice(1).map((name, at) =>
    oneWay(`lib/${name}.ts`, [], TOP.slice(0, at + 1), LOAD_ON_DEMAND),
  ),
  {
    files: ['{lib,subcommandstest}/**/*.ts'],
    rules: { 'no-restricted-syntax': ['error', ARROW_IN_FIELD, UNICODE_LITERAL] },
  },
  {
    files: ['lib/**/*.ts'],
    ignores: ['lib/addons/**', 'lib/on-demand.ts'],
    rules: { 'no-restricted-syntax': ['error', ARROW_IN_FIELD, UNICODE_LITERAL, DYNAMIC_IMPORT] },
  },
  addOn(['lib/addons/*.ts', 'lib/addons/*/*.ts', 'subcommandstest/*.ts'], '\\.\\./'),
  addOn(['lib/addons/*/*/*.ts'], '\\.\\./\\.\\./'),
);
