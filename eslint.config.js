import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// From the top down. Each imports values only from those after it, and from the loose files.
const STAGES = ['ask', 'help', 'report', 'guess', 'run', 'process', 'resolve', 'route', 'define'];
const TOP = ['index', 'commander', 'inspect', 'execute', 'builtins', 'on-demand'];
const ON_DEMAND = STAGES.slice(0, 4);

const DYNAMIC_IMPORT = {
  selector: 'ImportExpression',
  message: 'The core has import() only in on-demand.ts.',
};
const UNICODE_LITERAL = {
  selector: 'Literal[regex.pattern=/\\\\p\\{/]',
  message:
    'V8 builds the Unicode classes of a literal as the file loads. Use new RegExp where it is needed.',
};

const forbidImports = (regex, message) => ({
  '@typescript-eslint/no-restricted-imports': [
    'error',
    { patterns: [{ regex, message, allowTypeImports: true }] },
  ],
});

const oneWay = (files, folders, ignores = []) => ({
  files: [files],
  ignores,
  rules: forbidImports(
    `^node:|^subcommands|\\./(${TOP.join('|')})\\.js$|/(${['addons', ...folders].join('|')})/`,
    'Imports run one way.',
  ),
});

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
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
    ignores: ['**/process.ts', 'lib/process/*'],
    rules: { 'no-restricted-globals': ['error', 'process'], 'no-console': 'error' },
  },
  ...STAGES.map((stage, at) => oneWay(`lib/${stage}/*.ts`, STAGES.slice(0, at))),
  oneWay(
    'lib/*.ts',
    STAGES,
    TOP.map((name) => `lib/${name}.ts`),
  ),
  {
    files: TOP.map((name) => `lib/${name}.ts`),
    rules: forbidImports(`/(${ON_DEMAND.join('|')})/`, 'Load it through on-demand.ts.'),
  },
  { files: ['lib/**/*.ts'], rules: { 'no-restricted-syntax': ['error', UNICODE_LITERAL] } },
  {
    files: ['lib/**/*.ts'],
    ignores: ['lib/addons/**', 'lib/on-demand.ts'],
    rules: { 'no-restricted-syntax': ['error', UNICODE_LITERAL, DYNAMIC_IMPORT] },
  },
  {
    files: ['lib/shared/*.ts'],
    rules: forbidImports('^(?!\\./)', 'Shared helpers are pure, and import only each other.'),
  },
  {
    files: ['lib/english/*.ts'],
    rules: forbidImports('^(?!\\./|\\.\\./shared/)', 'The catalogue is pure too.'),
  },
  {
    files: ['lib/addons/*.ts', 'lib/addons/*/*.ts', 'subcommandstest/*.ts'],
    rules: forbidImports(
      '^\\.\\./(?!(files|json|process|stored)\\.js|(\\.\\./|lib/)?(shared|english)/)',
      'Import "subcommands" by name.',
    ),
  },
  {
    files: ['lib/addons/*/*/*.ts'],
    rules: forbidImports(
      '^\\.\\./\\.\\./(?!(files|json|process|stored)\\.js|\\.\\./(shared|english)/)',
      'Import "subcommands" by name.',
    ),
  },
);
