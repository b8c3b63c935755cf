import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbidImports = (regex, message) => ({
  '@typescript-eslint/no-restricted-imports': [
    'error',
    { patterns: [{ regex, message, allowTypeImports: true }] },
  ],
});

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-control-regex': 'off' } },
  {
    files: ['{lib,subcommandstest,samples}/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['{lib,subcommandstest}/**/*.ts'],
    ignores: ['**/process.ts'],
    rules: { 'no-restricted-globals': ['error', 'process'], 'no-console': 'error' },
  },
  {
    files: ['lib/{define,explain,resolve,route,run}/*.ts'],
    rules: forbidImports('^node:|/(commander|index)\\.js$|/addons/', 'Imports run one way.'),
  },
  {
    files: ['lib/addons/**/*.ts', 'subcommandstest/*.ts'],
    rules: forbidImports(
      '^\\.\\./(?!(lib/addons/)?(shell-words|controls)\\.js)',
      'Import "subcommands" by name.',
    ),
  },
);
