import type { Line } from '../../markdown/lines.js'
import type { PythonExpression } from './syntax/expressions.js'

export interface Parameter {
  /** With its stars. The separators `/` and `*` are parameters too. */
  name: string
  type?: PythonExpression
  default?: PythonExpression
  /** From `Annotated[…, Doc(…)]`. */
  doc?: Line[]
}

export interface Signature {
  typeParameters?: PythonExpression
  parameters: Parameter[]
  returns?: Pick<Parameter, 'type' | 'doc'>
}

/** A module, or what it or a class defines. A property is an attribute. */
export interface PythonDefinition {
  kind: 'module' | 'class' | 'function' | 'attribute'
  name: string
  /** Where it is defined: `kettle._core.Kettle`. */
  path: string
  parent?: PythonDefinition
  file: string
  line: number
  /** The source of a class, a function or a property. */
  source?: () => string
  docstring?: Line[]
  /** Such as `async`, `property` and `dataclass`. */
  labels: string[]
  decorators: PythonExpression[]
  /** Of a function; of a class, only its type parameters. */
  signature?: Signature
  overloads: Signature[]
  bases: PythonExpression[]
  type?: PythonExpression
  value?: PythonExpression
  members: Map<string, PythonDefinition | PythonImport>
  /** The modules of `from … import *`. */
  starImports: string[]
  /** `__all__`: names, and `other.__all__` for those of another module. */
  exports?: string[]
}

export interface PythonImport {
  kind: 'import'
  target: string
  line: number
  /** `from a import B as B` */
  isReexport: boolean
}

export function define(
  kind: PythonDefinition['kind'],
  name: string,
  parent: PythonDefinition | undefined,
  details: Partial<PythonDefinition>,
): PythonDefinition {
  const [path, file] = parent ? [`${parent.path}.${name}`, parent.file] : [name, '']
  const empty = { labels: [], decorators: [], overloads: [], bases: [], members: new Map(), starImports: [] }
  return { kind, name, path, parent, file, line: 1, ...empty, ...details }
}
