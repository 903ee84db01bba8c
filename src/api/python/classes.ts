import type { PythonDefinition, Parameter } from './model.js'
import type { Names } from './names.js'
import { applicationOf, type PythonExpression, keywordArgument, parseExpression } from './syntax/expressions.js'

const ENUM = /^(?:(?:Int|Str|Repr)?Enum|(?:Int)?Flag)$/

/** The constants of a class, if it is an enum. */
export function enumValuesOf(definition: PythonDefinition, names: Names): PythonDefinition[] | undefined {
  const bases = [definition, ...names.ancestorsOf(definition)].flatMap((one) => one.bases)
  if (!bases.some((base) => ENUM.test(applicationOf(base).name))) return undefined
  return attributesOf(definition).filter(({ name, value }) => value && !name.startsWith('_'))
}

/** The parameters of the `__init__` that `@dataclass` writes. */
export function dataclassParameters(definition: PythonDefinition, names: Names): Parameter[] {
  const fields = new Map<string, Parameter & { isKeywordOnly: boolean }>()
  for (const owner of [definition, ...names.ancestorsOf(definition)].reverse()) {
    const decorator = owner.decorators.map(applicationOf).find(({ name }) => name === 'dataclass')
    if (!decorator) continue
    let byKeyword = is(keywordArgument(decorator, 'kw_only'), 'True')
    for (const { name, type, value } of attributesOf(owner)) {
      const marker = applicationOf(type).name
      byKeyword ||= marker === 'KW_ONLY'
      if (!type || marker === 'KW_ONLY' || marker === 'ClassVar') continue
      const call = applicationOf(value)
      const isField = /^field$/i.test(call.name)
      const option = (key: string): PythonExpression | undefined => (isField ? keywordArgument(call, key) : undefined)
      const isKeywordOnly = option('kw_only') ? is(option('kw_only'), 'True') : byKeyword
      const initial = isField ? (option('default') ?? resultOfCalling(option('default_factory'))) : value
      if (is(option('init'), 'False')) fields.delete(name)
      else fields.set(name, { name, type, default: initial, isKeywordOnly })
    }
  }
  const byKeyword = [...fields.values()].filter(({ isKeywordOnly }) => isKeywordOnly)
  const positional = [...fields.values()].filter(({ isKeywordOnly }) => !isKeywordOnly)
  return byKeyword.length > 0 ? [...positional, { name: '*' }, ...byKeyword] : positional
}

/** The attributes that the class's body declares. */
function attributesOf({ members }: PythonDefinition): PythonDefinition[] {
  return [...members.values()].flatMap((one) => (one.kind === 'attribute' && one.labels.length === 0 ? [one] : []))
}

function is(expression: PythonExpression | undefined, word: string): boolean {
  return expression?.[0]?.text === word
}

function resultOfCalling(factory: PythonExpression | undefined): PythonExpression | undefined {
  return is(factory, 'lambda') ? factory?.slice(2) : factory && [...factory, ...parseExpression('()')!]
}
