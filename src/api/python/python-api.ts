import { addToGroup } from '../../formats/groups.js'
import type { CodeNames } from '../../links/cross-references.js'
import type { ReferenceEntry } from './entries.js'
import type { PythonDefinition } from './model.js'
import type { Names } from './names.js'

/** The built-ins and the commonest modules of the standard library. */
const STANDARD_NAMES = new Set(
  (
    'None True False Ellipsis NotImplemented Exception BaseException KeyboardInterrupt StopIteration SystemExit abs all ' +
    'any bool bytearray bytes callable classmethod complex dict dir enumerate eval exec filter float format frozenset ' +
    'getattr hasattr hash id int isinstance issubclass iter len list map max memoryview min next object open print ' +
    'property range repr reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip abc argparse ' +
    'asyncio collections contextlib copy csv dataclasses datetime decimal enum fractions functools importlib inspect io ' +
    'ipaddress itertools json logging math os pathlib pickle random re shutil sqlite3 subprocess sys threading time ' +
    'tomllib types typing unittest uuid warnings weakref zoneinfo'
  ).split(' '),
)

export interface DocumentedObject {
  id: string
  /** The `file` of its page. */
  file: string
  definition: PythonDefinition
}

/** The Python objects that a site documents. */
export class PythonApi implements CodeNames {
  readonly objects: DocumentedObject[] = []
  readonly #ids = new Map<PythonDefinition, string[]>()

  constructor(readonly names: Names) {}

  add({ id, definition, children }: ReferenceEntry, file: string): void {
    this.objects.push({ id, file, definition })
    addToGroup(this.#ids, definition, id)
    for (const child of children) this.add(child, file)
  }

  /** An inherited method has an entry in each class that shows it. The entry in the class that defines it wins. */
  idOf(definition: PythonDefinition): string | undefined {
    const ids = this.#ids.get(definition)
    const { kind, name, parent } = definition
    if (parent?.kind !== 'class') return ids?.[0]
    // An enum's values, and the attributes that a docstring lists, are shown in the entry of their class.
    if (!ids) return kind === 'attribute' ? this.idOf(parent) : undefined
    return ids.find((id) => id.endsWith(`.${parent.name}.${name}`)) ?? ids[0]
  }

  idsOf(name: string): string[] {
    const definition = this.names.find(name)
    const id = definition && this.idOf(definition)
    return id ? [id] : []
  }

  ownerOf(name: string): 'repository' | 'other' | undefined {
    const [top = '', ...rest] = name.split('.')
    if (!this.names.modules.has(top)) {
      return rest.length > 0 || STANDARD_NAMES.has(top) || /^[A-Z]\w+(?:Error|Warning)$/.test(top) ? 'other' : undefined
    }
    return this.names.mayBeExternal(name) ? 'other' : 'repository'
  }

  exists(name: string): boolean {
    return this.names.find(name) !== undefined
  }

  nearestTo(name: string): string | undefined {
    return this.names.nearestTo(name)
  }
}
