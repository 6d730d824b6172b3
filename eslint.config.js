import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const PLATFORM = ['node:*', 'react', 'react-*', 'zustand', '**/app/**', '**/cli/**'];

/** Data flows one way, so imports do too. */
const forbid = (files, group) => ({
  files,
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ group, message: 'See docs/architecture.md.' }] }],
  },
});

export default ts.config(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/engine/**', 'src/figures/**'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  {
    files: ['src/app/cannot-start.js'],
    languageOptions: { ecmaVersion: 5, sourceType: 'script' },
  },
  forbid(['src/figures/**'], PLATFORM),
  forbid(['src/engine/**'], [...PLATFORM, '**/figures/**']),
  forbid(['src/engine/algorithms/**'], [...PLATFORM, '**/figures/**', '**/answer/**', '**/run.ts']),
);
