import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/*.test-d.ts', '**/*.e2e.ts'];

/** Which of our packages each package may import. */
const ALLOWED = {
  'packages/slf4ts-api': [],
  'packages/core': [],
  'packages/classic': ['core', 'slf4ts-api'],
  'packages/access': ['core', 'slf4ts-api'],
  'packages/bridges': ['slf4ts-api'],
  'tooling/cli': ['classic', 'access'],
};

const boundaries = Object.entries(ALLOWED).map(([folder, allowed]) => ({
  files: [`${folder}/src/**`],
  ignores: TESTS,
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^@logback-ts/(?!(${allowed.join('|')})(/|$))|^(\\.\\./)+[\\w/-]+/src/`,
            message: `${folder} may import only: ${allowed.join(', ') || 'none of our packages'}.`,
          },
          ...(folder.startsWith('packages/')
            ? [
                {
                  regex: '^@logback-ts/core$',
                  allowTypeImports: true,
                  message:
                    "Import values from '@logback-ts/core/internal': the main entry loads every appender.",
                },
                {
                  regex: '^node:',
                  allowTypeImports: true,
                  message:
                    "Load Node's modules at first use: start-up stays short and bundles need no externals.",
                },
              ]
            : []),
        ],
      },
    ],
  },
}));

export default tseslint.config(
  { ignores: ['**/dist', 'coverage', '**/.turbo', '**/tsup.config.bundled_*'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  // The types of their tables are those of the classes in them.
  { files: ['**/*.lazy.ts'], rules: { '@typescript-eslint/explicit-function-return-type': 'off' } },
  boundaries,
);
