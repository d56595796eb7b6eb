import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const folders = (...names) => ({
  regex: `^(\\.\\./)+(solver/|src/)?(${names.join('|')})(/|$)`,
  message: 'Imports point one way: see docs/architecture.md.',
});
const node = { regex: '^node:', message: 'This code also runs in the page, which has no Node.' };
const electron = { regex: '^electron$', message: 'Only electron/ imports Electron.' };
const layer = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const solverLayer = (name, ...above) =>
  layer([`solver/${name}/**`], electron, folders('src', 'renderer', 'electron', ...above));

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', 'solver/kernels/generated']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "ImportDeclaration[source.value='zod'][importKind='value'] > ImportSpecifier",
          message: "Use `import * as z`: `{ z }` bundles all of zod's locales, which slows every start.",
        },
      ],
      eqeqeq: 'error',
      'max-lines': ['error', { max: 400, skipBlankLines: true, skipComments: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['test/**', '*.js'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  solverLayer('kernels', 'linalg', 'optimize', 'mechanics', 'design'),
  solverLayer('linalg', 'optimize', 'mechanics', 'design'),
  solverLayer('optimize', 'mechanics', 'design'),
  solverLayer('mechanics', 'design'),
  solverLayer('design'),
  layer(['src/**'], electron, folders('renderer', 'electron')),
  layer(
    ['src/model/**'],
    electron,
    node,
    folders('solver', 'study', 'formats', 'host', 'scripting', 'cli', 'renderer'),
  ),
  layer(['renderer/**'], electron, node, folders('solver', 'electron'), {
    regex: '/src/(?!model/)',
    allowTypeImports: true,
    message: 'The page runs src/model alone, and reaches the rest through the host.',
  }),
);
