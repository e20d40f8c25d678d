import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of src imports only from the rows below its own. */
const LAYERS = [
  ['cli'],
  ['server'],
  ['checkout', 'users'],
  ['catalog-files', 'demo', 'tenants', 'storefront'],
  ['billing'],
  ['contracts'],
  ['quotes'],
  ['accounts'],
  ['documents'],
  ['catalog'],
  ['plugins'],
  ['events'],
  ['references', 'access'],
  ['graphql', 'gateways'],
  ['db', 'pricing'],
];

/** An offering's rate may be for one account, so the catalog knows that table, and nothing else of accounts. */
const EXCEPTIONS = { catalog: ['accounts/account.ts'] };

const zones = [
  ...LAYERS.flatMap((row, i) =>
    row.map((folder) => ({
      target: `src/${folder}`,
      from: 'src',
      except: [folder, ...LAYERS.slice(i + 1).flat(), ...(EXCEPTIONS[folder] ?? [])],
      message: 'Imports run one way: see LAYERS in eslint.config.js.',
    })),
  ),
  { target: 'src/console', from: 'src', except: ['console'], message: 'The console uses only the public API.' },
  { target: 'migrations', from: 'src', except: ['db'], message: 'A migration must not change when a feature does.' },
];

const USE_THE_STORE = 'Go through the Store, which adds the tenant to every statement.';
const STAY_PURE = 'Pricing is pure: whatever it needs from outside is an argument.';

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'examples/*generated.ts', 'src/console/**/*.generated.ts']),
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: globals.nodeBuiltin },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    name: 'source',
    files: ['src/**/*.{ts,tsx}', 'migrations/**/*.ts', 'examples/**/*.ts'],
    extends: [ts.configs.strictTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } })],
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // Entities and GraphQL types are classes only to carry decorators. Their values are plain objects.
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-misused-spread': 'off',
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-extraneous-dependencies': ['error', { devDependencies: ['examples/**', 'src/console/**'] }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
    },
  },
  {
    name: 'features have no way around the store',
    files: ['src/**/*.ts'],
    ignores: ['src/db/**', 'src/access/**', 'src/server/**', 'src/tenants/set-up-operator.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: [
            {
              name: 'typeorm',
              allowImportNames: ['Entity', 'ForeignKey', 'Index', 'FindOptionsWhere', 'In', 'IsNull', 'Not'],
              message: USE_THE_STORE,
            },
          ],
          patterns: [
            { regex: '^(pg|better-sqlite3)$|^typeorm/|/db/(database|data-source)\\.js$', message: USE_THE_STORE },
          ],
        },
      ],
      // These reach a connection without importing its type.
      'no-restricted-properties': [
        'error',
        ...['database', 'dataSource', 'manager'].map((property) => ({ property, message: USE_THE_STORE })),
      ],
    },
  },
  {
    name: 'console',
    files: ['src/console/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    languageOptions: { globals: globals.browser },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    name: 'pricing is pure',
    files: ['src/pricing/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\.|(currency-codes|decimal\\.js|fraction\\.js|jsep|lru-cache|temporal-polyfill)$)',
              message: STAY_PURE,
            },
          ],
        },
      ],
      'no-restricted-globals': [
        'error',
        ...['globalThis', ...Object.keys(globals.nodeBuiltin)].map((name) => ({ name, message: STAY_PURE })),
      ],
      'no-restricted-syntax': [
        'error',
        ...[
          'MemberExpression[object.name="Date"][property.name="now"]',
          'MemberExpression[object.name="Temporal"][property.name="Now"]',
          'MemberExpression[object.name="Math"][property.name="random"]',
          'NewExpression[callee.name="Date"][arguments.length=0]',
          'CallExpression[callee.name="Date"]',
          'ImportExpression',
        ].map((selector) => ({ selector, message: STAY_PURE })),
      ],
    },
  },
);
