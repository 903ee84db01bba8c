import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

// The folders of src/, in the order that data flows. Each may import only from those before it.
const ROOMS = [
  'problems',
  'html',
  'files',
  'formats',
  'threads',
  'template',
  'git',
  'config',
  'env',
  'content',
  'markdown',
  'links',
  'search',
  'layout',
  'outputs',
  'build',
  'diff',
  'server',
  'cli',
  'action',
]

const importsRunOneWay = ROOMS.slice(0, -1).map((room, index) => ({
  files: [`src/${room}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${ROOMS.slice(index + 1).join('|')})/`,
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
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  importsRunOneWay,
)
