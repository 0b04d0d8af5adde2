import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// A folder imports only from those before it.
const LAYERS = [
  'text',
  'tables',
  'parse',
  'header',
  'directives',
  'expand',
  'plan',
  'emit',
  'cmake',
  'mkify',
  'lint',
  'adopt',
  'verify',
  'cli',
  'build',
];
const oneWay = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`src/${layer}/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: LAYERS.slice(index + 1).map((later) => `../${later}/*`) },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', '.ci/tools'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  oneWay,
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-sequences': ['error', { allowInParentheses: false }],
      // The parser steps its loops with calls that return nothing.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
);
