// An ESLint rule. Those on npm pass over type-only imports, which tangle a design just as much.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

const importsByFile = new Map()

/** The project's own files that a text imports, each with the offset of its name. */
function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')), pos }))
    .filter(({ target }) => existsSync(target))
}

function importsOf(file) {
  if (!importsByFile.has(file)) importsByFile.set(file, importsIn(file, readFileSync(file, 'utf8')))
  return importsByFile.get(file)
}

function shortestChain(start, end) {
  const chains = new Map([[start, [start]]])
  for (const [file, chain] of chains) {
    if (file === end) return chain
    for (const { target } of importsOf(file)) if (!chains.has(target)) chains.set(target, [...chain, target])
  }
  return undefined
}

export const noImportCycles = {
  meta: { type: 'problem', messages: { cycle: 'This import leads back here: {{ chain }}.' } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context
      importsByFile.set(filename, importsIn(filename, sourceCode.text))
      for (const { target, pos } of importsOf(filename)) {
        const chain = shortestChain(target, filename)?.map((file) => relative(cwd, file))
        if (!chain) continue
        context.report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'cycle', data: { chain: chain.join(' → ') } })
      }
    },
  }),
}
