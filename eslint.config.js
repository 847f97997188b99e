import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of `src/`, top to bottom. Each may import only from rows above its own. */
const LAYERS = [
  ['dotnet'],
  ['model'],
  ['formats'],
  ['text'],
  ['script'],
  ['sql'],
  ['operands'],
  ['commands', 'conditions'],
  ['engine'],
  ['saves'],
  ['tools'],
  ['host'],
  ['ui'],
  ['cli'],
];
const FIRST_NODE_ROW = LAYERS.findIndex((row) => row.includes('host'));

function layerRule(folder, row) {
  const forbidden = LAYERS.slice(row)
    .flat()
    .filter((other) => other !== folder);
  const portable = row < FIRST_NODE_ROW;
  const upward = `^(\\.\\.\\x2f)+(${forbidden.join('|')})\\x2f`;
  const bans = [
    ...(forbidden.length ? [[upward, `src/${folder} may import only from the layers above it.`]] : []),
    ...(portable ? [['^node:', `src/${folder} also runs in browsers: go through the Host.`]] : []),
  ];
  const importers = ':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)';
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...bans.map(([pattern, message]) => ({ selector: `${importers}[source.value=/${pattern}/]`, message })),
      ],
      'no-restricted-globals': ['error', ...(portable ? ['process', 'Buffer', 'window', 'document'] : [])],
    },
  };
}

export default [
  { ignores: ['dist/', '.cache/'] },
  js.configs.recommended,
  ...ts.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['bin/tatters', 'bin/*.js'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['tests/**', 'bench/**'],
    languageOptions: { globals: globals.browser },
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-invalid-void-type': 'off',
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
    },
  },
  ...LAYERS.flatMap((folders, row) => folders.map((folder) => layerRule(folder, row))),
];
