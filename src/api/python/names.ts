import { nearest } from '../../problems/nearest.js'
import type { PythonDefinition } from './model.js'
import type { PythonModules } from './modules.js'
import { dottedName } from './syntax/expressions.js'

/** A name that a module or a class has, and what it leads to. */
export interface Member {
  name: string
  definition: PythonDefinition
  /** Its line in its owner's source. */
  line: number
  isImported: boolean
  isInherited: boolean
  isPublic: boolean
}

/** The longest chain of imports, or of base classes, that is followed. */
const MAX_CHAIN = 100
const ADDS_NO_MEMBERS = /(?:^|\.)(?:object|ABC|Generic|Protocol|TypedDict)$/

/** What dotted names mean, following imports and base classes as Python would. */
export class Names {
  readonly #own = new Map<PythonDefinition, Map<string, PythonDefinition | undefined>>()
  readonly #exports = new Map<PythonDefinition, Set<string> | undefined>()
  readonly #starred = new Map<PythonDefinition, Map<string, PythonDefinition>>()
  readonly #ancestors = new Map<PythonDefinition, PythonDefinition[]>()
  #depth = 0

  constructor(readonly modules: PythonModules) {}

  /** `a.b` is the module if there is one, though `a` may import a function `b` from it. */
  find(path: string): PythonDefinition | undefined {
    const [top = '', ...names] = path.split('.')
    return this.#descend(this.modules.get(top), names)
  }

  /** What a name means in the code of a definition. */
  resolve(path: string, from: PythonDefinition): PythonDefinition | undefined {
    const [first = '', ...names] = path.split('.')
    for (let scope: PythonDefinition | undefined = from; scope; scope = scope.parent) {
      const found = this.#ownMember(scope, first)
      // In `date: date`, the type is not the attribute.
      const isShadow = scope.kind === 'class' && (found?.kind === 'function' || found?.kind === 'attribute')
      if (!isShadow && (found || scope.members.has(first))) return this.#descend(found, names)
    }
    return undefined
  }

  member(owner: PythonDefinition, name: string): PythonDefinition | undefined {
    for (const scope of [owner, ...this.ancestorsOf(owner)]) {
      const found = this.#ownMember(scope, name)
      if (found) return found
    }
    return owner.kind === 'module' ? this.modules.get(`${owner.path}.${name}`) : undefined
  }

  /** All but the submodules, and what comes from outside the repository. */
  membersOf(owner: PythonDefinition): Member[] {
    const members = new Map<string, Member>()
    const exports = this.exportsOf(owner)
    for (const scope of [owner, ...this.ancestorsOf(owner)]) {
      for (const name of [...scope.members.keys(), ...this.#starredIn(scope).keys()]) {
        const [written, definition] = [scope.members.get(name), this.#ownMember(scope, name)]
        if (!definition || members.has(name)) continue
        const isImported = written !== definition
        const isExported = !isImported || (written?.kind === 'import' && written.isReexport)
        const isPublic = exports?.has(name) ?? (isExported && !/^_(?!_.*__$)/.test(name))
        members.set(name, {
          name,
          definition,
          line: written?.line ?? 0,
          isImported,
          isInherited: scope !== owner,
          isPublic,
        })
      }
    }
    return [...members.values()]
  }

  /** The base classes within the repository, in method resolution order. */
  ancestorsOf(definition: PythonDefinition): PythonDefinition[] {
    if (definition.bases.length === 0) return []
    return this.#once(this.#ancestors, definition, [], () => {
      const bases = definition.bases.flatMap((base) => this.resolve(dottedName(base).name, definition.parent!) ?? [])
      const all = bases.filter(({ kind }) => kind === 'class').flatMap((base) => [base, ...this.ancestorsOf(base)])
      // A base that several share comes after the last of them.
      return [...new Set(all.reverse())].reverse().filter((base) => base !== definition)
    })
  }

  exportsOf(module: PythonDefinition): Set<string> | undefined {
    return this.#once(this.#exports, module, undefined, () => {
      const names = module.exports?.flatMap((name) => {
        const other = name.endsWith('.__all__') && this.resolve(name.replace(/\.\w+$/, ''), module)
        return other ? [...(this.exportsOf(other) ?? [])] : [name]
      })
      return names && new Set(names)
    })
  }

  /** Whether a path that is not found may exist all the same: it is imported or inherited from another project. */
  mayBeExternal(path: string, steps = 0): boolean {
    const [top = '', ...names] = path.split('.')
    let owner = this.modules.get(top)
    if (!owner) return true
    for (const name of names) {
      const next = this.#descend(owner, [name])
      if (owner && !next) return this.#mayHaveExternalMember(owner, name, steps)
      owner = next
    }
    return false
  }

  #mayHaveExternalMember(owner: PythonDefinition, name: string, steps: number): boolean {
    const written = owner.members.get(name)
    if (written?.kind === 'import') return steps < MAX_CHAIN && this.mayBeExternal(written.target, steps + 1)
    return [owner, ...this.ancestorsOf(owner)].some(({ bases, parent }) =>
      bases.some(
        (base) => !ADDS_NO_MEMBERS.test(dottedName(base).name) && !this.resolve(dottedName(base).name, parent!),
      ),
    )
  }

  /** The existing path that a mistyped one most likely meant. */
  nearestTo(path: string): string | undefined {
    const fixed: string[] = []
    for (const name of path.split('.')) {
      const owner = fixed.length > 0 ? this.find(fixed.join('.')) : undefined
      const exists = this.find([...fixed, name].join('.'))
      const match = exists ? name : nearest(name, owner ? this.namesIn(owner) : this.modules.names)
      if (match === undefined || fixed.push(match) > MAX_CHAIN) return undefined
    }
    return this.find(fixed.join('.')) && fixed.join('.')
  }

  namesIn(owner: PythonDefinition): string[] {
    const submodules = owner.kind === 'module' ? this.modules.submodulesOf(owner) : []
    return [...this.membersOf(owner).map(({ name }) => name), ...submodules]
  }

  #descend(start: PythonDefinition | undefined, names: string[]): PythonDefinition | undefined {
    return names.reduce((owner, name) => {
      const submodule = owner?.kind === 'module' ? this.modules.get(`${owner.path}.${name}`) : undefined
      return submodule ?? (owner && this.member(owner, name))
    }, start)
  }

  #ownMember(scope: PythonDefinition, name: string): PythonDefinition | undefined {
    const written = scope.members.get(name)
    if (written && written.kind !== 'import') return written
    const known = this.#own.get(scope) ?? new Map<string, PythonDefinition | undefined>()
    this.#own.set(scope, known)
    return this.#once(known, name, undefined, () => {
      const dot = written?.target.lastIndexOf('.') ?? 0
      if (written && dot < 0) return this.modules.get(written.target)
      const module = written ? this.find(written.target.slice(0, dot)) : this.#starredIn(scope).get(name)
      return module && this.member(module, written?.target.slice(dot + 1) ?? name)
    })
  }

  /** The names that star imports bring, each with its module. */
  #starredIn(scope: PythonDefinition): Map<string, PythonDefinition> {
    return this.#once(this.#starred, scope, new Map<string, PythonDefinition>(), () => {
      const starred = new Map<string, PythonDefinition>()
      for (const module of scope.starImports.flatMap((path) => this.modules.get(path) ?? [])) {
        const all = (): string[] => [...module.members.keys(), ...this.#starredIn(module).keys()]
        for (const name of this.exportsOf(module) ?? all().filter((one) => one[0] !== '_')) starred.set(name, module)
      }
      return starred
    })
  }

  /** Memoises a result. While it is computed, a cycle gets `inCycle`. */
  #once<Key, Value>(known: Map<Key, Value>, key: Key, inCycle: Value, work: () => Value): Value {
    if (known.has(key)) return known.get(key) as Value
    if (this.#depth >= MAX_CHAIN) return inCycle
    known.set(key, inCycle)
    this.#depth++
    const value = work()
    this.#depth--
    known.set(key, value)
    return value
  }
}
