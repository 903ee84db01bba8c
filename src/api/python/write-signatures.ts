import type { Remote } from '../../config/config.js'
import { joined, type Markup, type PageWriter, plain } from '../page-writer.js'
import { dataclassParameters } from './classes.js'
import type { Qualify } from './docstrings/to-markdown.js'
import type { ReferenceEntry } from './entries.js'
import type { PythonDefinition, Signature } from './model.js'
import type { Names } from './names.js'
import type { PythonOptions } from './options.js'
import { lastName } from './syntax/expressions.js'
import { attribute, callable, inlineCode, signatureBlock } from './write-code.js'
import type { Subject } from './write-docstring.js'

export interface EntryContext {
  writer: PageWriter
  options: PythonOptions
  names: Names
  /** The id under which the site documents an object. */
  idOf: (definition: PythonDefinition) => string | undefined
  /** The ids that the page has already. */
  usedIds: Set<string>
  remote?: Remote
}

export function subjectOf({ id, definition }: ReferenceEntry, level: number, context: EntryContext): Subject {
  const { names } = context
  const init = definition.kind === 'class' ? names.member(definition, '__init__') : undefined
  const isDataclass = definition.labels.includes('dataclass') && init?.parent !== definition
  const called = definition.kind === 'class' ? init : definition
  const signature = isDataclass
    ? { parameters: dataclassParameters(definition, names) }
    : called?.signature && withoutSelf(called.signature, called)
  return { id, level, definition, signature, qualify: qualifier(definition, context) }
}

function qualifier(scope: PythonDefinition, { names, idOf }: EntryContext): Qualify {
  return (name) => {
    const found = names.resolve(name, scope) ?? (name.includes('.') ? names.find(name) : undefined)
    return found && idOf(found)
  }
}

function withoutSelf(signature: Signature, { parent, labels }: PythonDefinition): Signature {
  const [first, ...rest] = signature.parameters
  if (parent?.kind !== 'class' || labels.includes('staticmethod') || !first || first.name[0] === '*') return signature
  return { ...signature, parameters: rest[0]?.name === '/' ? rest.slice(1) : rest }
}

/** `merged` is the `__init__` that is shown as the class's own signature. */
export function writeSignatures(subject: Subject, merged: PythonDefinition | undefined, context: EntryContext): void {
  const { definition, qualify } = subject
  if (definition.kind === 'module') return
  const name = lastName(subject.id)
  const called = merged ?? definition
  const isGenerated = definition.labels.includes('dataclass') && merged?.parent !== definition
  const overloads = isGenerated ? [] : called.overloads.map((one) => withoutSelf(one, called))
  const own = definition.kind !== 'class' || merged || isGenerated ? subject.signature : undefined
  const inScope = merged && !isGenerated ? qualifier(merged, context) : qualify
  const signatures: Markup[] =
    definition.kind === 'attribute'
      ? [attribute(definition, name, qualify)]
      : (overloads.length > 0 ? overloads : [own]).map((one) => callable(definition, name, one, inScope))
  const block = signatureBlock(signatures)
  context.writer.markup(block.html, block.markdown)

  if (definition.bases.length === 0 || !context.options.show_bases) return
  const bases = joined(
    definition.bases.map((base) => inlineCode(base, qualifier(definition.parent!, context))),
    ', ',
  )
  context.writer.paragraph('api-bases', joined([plain('Bases:'), bases]))
}
