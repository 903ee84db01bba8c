import { Linter } from 'eslint'
import ts from 'typescript-eslint'
import { expect, test } from 'vitest'
import { noImportCycles } from '../scripts/no-import-cycles.js'
import { makeRepo } from './support/repo.js'

test('the linter finds a cycle of type-only imports, and not a file that merely uses it', () => {
  const repo = makeRepo({
    'a.ts': "import type { B } from './b.js'",
    'b.ts': "import type { A } from './a.js'",
    'c.ts': "import { a } from './a.js'",
  })
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: ts.parser },
    plugins: { local: { rules: { cycles: noImportCycles } } },
    rules: { 'local/cycles': 'error' },
  }
  const lint = (file) => new Linter({ cwd: repo.root }).verify(repo.read(file), config, repo.path(file))
  expect(lint('a.ts')).toMatchObject([{ line: 1, message: 'This import leads back here: b.ts → a.ts.' }])
  expect(lint('c.ts')).toEqual([])
})
