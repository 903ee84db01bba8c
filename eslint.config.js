import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import { noImportCycles } from './scripts/no-import-cycles.js'

// The folders of src/, in the order that data flows. Each may import only from those before it.
const FOLDERS = [
  'problems',
  'html',
  'files',
  'formats',
  'threads',
  'template',
  'git',
  'env',
  'config',
  'content',
  'markdown',
  'links',
  'search',
  'importers',
  'api',
  'layout',
  'outputs',
  'pipeline',
  'diff',
  'fix',
  'server',
  'cli',
  'action',
]

const importsRunOneWay = FOLDERS.slice(0, -1).map((folder, index) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${FOLDERS.slice(index + 1).join('|')})/`,
            message: 'Imports run one way: pass a function.',
          },
          { regex: '^@actions/', message: 'Only src/action knows of the runner.' },
        ],
      },
    ],
  },
}))

export default defineConfig(
  { ignores: ['dist/', '_site/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: {
      'local/no-import-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  importsRunOneWay,
)
