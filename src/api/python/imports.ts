import type { PythonDefinition } from './model.js'
import { cut, dottedName, type PythonExpression, split, takeBracket } from './syntax/expressions.js'
import type { PythonStatement } from './syntax/statements.js'
import { stringValue } from './syntax/strings.js'

/** Adds the names of an `import` or `from` statement to a scope. Relative ones start from `parentPackage`. */
export function readImport({ tokens, line }: PythonStatement, scope: PythonDefinition, parentPackage: string): void {
  const [[, ...from], names = []] = cut(tokens, 'import')
  const module = absolute(sourceOf(from), parentPackage)
  for (const item of split(takeBracket(names, '(')[0] ?? names, ',')) {
    const [name, alias] = cut(item, 'as').map((part) => part && sourceOf(part)) as [string, string?]
    // `import a.b` gives the name `a`.
    const target = module ? `${module}.${name}` : alias ? name : name.split('.')[0]!
    const bound = alias ?? name.split('.')[0]!
    if (name === '*') scope.starImports.push(module)
    else if (!scope.members.has(bound)) {
      scope.members.set(bound, { kind: 'import', target, line, isReexport: alias === name })
    }
  }
}

/** Follows `__all__ = …`, `+= …`, `.extend(…)`, `.append(…)` and `.remove(…)`. */
export function readExports({ tokens }: PythonStatement, module: PythonDefinition): void {
  const names = tokens.flatMap(({ kind, text }, index) => {
    if (kind === 'string') return stringValue(text)
    const { name } = index > 0 && tokens[index - 1]!.text !== '.' ? dottedName(tokens, index) : { name: '' }
    return name.endsWith('.__all__') ? name : []
  })
  const earlier = module.exports ?? []
  const isReplaced = cut(tokens, '=')[1]?.every(({ text }, at, all) => text !== '__all__' || all[at - 1]?.text === '.')
  if (tokens[2]?.text === 'remove') module.exports = earlier.filter((name) => !names.includes(name))
  // A list that is computed, as from `dir()`, says nothing without running it.
  else if (names.length > 0 || tokens.length <= 4) module.exports = isReplaced ? names : [...earlier, ...names]
}

function sourceOf(tokens: PythonExpression): string {
  return tokens.map(({ text }) => text).join('')
}

function absolute(module: string, parentPackage: string): string {
  const dots = /^\.*/.exec(module)![0].length
  if (dots === 0) return module
  const names = parentPackage.split('.')
  return [...names.slice(0, Math.max(0, names.length - dots + 1)), module.slice(dots)].filter(Boolean).join('.')
}
