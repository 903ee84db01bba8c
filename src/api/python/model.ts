import type { Line } from '../../markdown/includes/selection.js'
import type { Expression } from './syntax/expressions.js'

export interface Parameter {
  /** With its stars. The separators `/` and `*` are parameters too. */
  name: string
  type?: Expression
  default?: Expression
  /** From `Annotated[…, Doc(…)]`. */
  doc?: Line[]
}

export interface Signature {
  typeParameters?: Expression
  parameters: Parameter[]
  returns?: Pick<Parameter, 'type' | 'doc'>
}

/** A module, or what it or a class defines. A property is an attribute. */
export interface Definition {
  kind: 'module' | 'class' | 'function' | 'attribute'
  name: string
  /** Where it is defined: `kettle._core.Kettle`. */
  path: string
  parent?: Definition
  file: string
  line: number
  /** The source of a class, a function or a property. */
  source?: () => string
  docstring?: Line[]
  /** Such as `async`, `property` and `dataclass`. */
  labels: string[]
  decorators: Expression[]
  /** Of a function; of a class, only its type parameters. */
  signature?: Signature
  overloads: Signature[]
  bases: Expression[]
  type?: Expression
  value?: Expression
  members: Map<string, Definition | Import>
  /** The modules of `from … import *`. */
  starImports: string[]
  /** `__all__`: names, and `other.__all__` for those of another module. */
  exports?: string[]
}

export interface Import {
  kind: 'import'
  target: string
  line: number
  /** `from a import B as B` */
  isReexport: boolean
}

export function define(
  kind: Definition['kind'],
  name: string,
  parent: Definition | undefined,
  details: Partial<Definition>,
): Definition {
  const [path, file] = parent ? [`${parent.path}.${name}`, parent.file] : [name, '']
  const empty = { labels: [], decorators: [], overloads: [], bases: [], members: new Map(), starImports: [] }
  return { kind, name, path, parent, file, line: 1, ...empty, ...details }
}
