import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The package rows, lowest first. A package imports only from rows below its own. */
const rows = [
  ['da'],
  ['astro'],
  ['solvers', 'formats', 'simulate', 'plot'],
  ['classical', 'fit', 'kinematic'],
  ['sampling', 'report'],
  ['determine'],
];

const tests = ['**/*.test.ts', '**/testing/**'];
const frontDoorOnly = {
  regex: '^@iod/[^/]+/(?!internal$)|^(\\.\\./)+(packages/|apps/|[^./][^/]*/(src|dist)/)',
  message: 'Import another package by its name: src/index.ts and src/internal.ts are its only doors.',
};
const noNodeApi = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'Packages run in browsers too, so they use no Node API.',
};

function restrictImports(files, ignores, patterns) {
  const dynamicImports = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
    message,
  }));
  return {
    files,
    ignores,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamicImports],
    },
  };
}

function rowRules(name, below) {
  const onlyBelow = (allowed) => ({
    regex: `^@iod/(?!(${allowed.join('|')})(/internal)?$)`,
    message: `@iod/${name} may import only from the rows below it: ${below.join(', ') || 'none'}.`,
  });
  const files = [`packages/${name}/**/*.ts`];
  return [
    restrictImports(files, [], [onlyBelow([...below, name]), frontDoorOnly]),
    restrictImports(files, tests, [onlyBelow(below), frontDoorOnly, noNodeApi]),
  ];
}

export default defineConfig(
  { ignores: ['**/dist', '**/.turbo', '**/.staging', '**/.vitepress/.temp'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { files: ['**/*.js'], languageOptions: { globals: { URL: 'readonly' } } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  restrictImports(['apps/*/src/**/*.{ts,tsx}'], [], [frontDoorOnly]),
  // A package that has no row yet may import no other.
  restrictImports(['packages/**/*.ts'], [], [{ regex: '^@iod/', message: 'Give this package a row first.' }]),
  rows.flatMap((row, level) => row.flatMap((name) => rowRules(name, rows.slice(0, level).flat()))),
);
