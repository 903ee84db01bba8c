import { UserError } from '../../problems/problems.js'
import type { PythonDefinition } from './model.js'
import type { Member, Names } from './names.js'
import { filterOf, MAX_FILTERED_LENGTH, type PythonOptions } from './options.js'

/** An object as a page shows it. */
export interface ReferenceEntry {
  /** The name that it is documented under, which is its anchor. */
  id: string
  definition: PythonDefinition
  children: ReferenceEntry[]
}

const MAX_ENTRIES = 10_000
const MAX_DEPTH = 20
const CATEGORIES = ['attribute', 'class', 'function', 'module']

/** An object and the members that the options choose. `members` applies to the first level only. */
export function entryOf(
  id: string,
  definition: PythonDefinition,
  options: PythonOptions,
  names: Names,
): ReferenceEntry {
  let count = 0
  const entryAt = (id: string, definition: PythonDefinition, above: PythonDefinition[]): ReferenceEntry => {
    if (++count > MAX_ENTRIES || above.length > MAX_DEPTH) {
      const message = `this directive has more than ${MAX_ENTRIES} entries, or more than ${MAX_DEPTH} levels of them`
      throw new UserError(message, { fix: 'Give each module a directive of its own.' })
    }
    const trail = [...above, definition]
    const children = chooseMembers(definition, above.length > 0 ? { ...options, members: null } : options, names)
      .filter((member) => !trail.includes(member.definition))
      .map((member) => entryAt(`${id}.${member.name}`, member.definition, trail))
    return { id, definition, children }
  }
  return entryAt(id, definition, [])
}

function chooseMembers(owner: PythonDefinition, options: PythonOptions, names: Names): Member[] {
  const { members: wanted, inherited_members: inherited, filters } = options
  const isListed = (list: PythonOptions['members'], { name }: Member): boolean =>
    Array.isArray(list) && list.includes(name)
  const all = membersWithSubmodules(owner, options, names).filter((member) => {
    if (member.name === '__init__' && options.merge_init_into_class) return false
    return !member.isInherited || inherited === true || isListed(inherited, member) || isListed(wanted, member)
  })
  const isAskedFor = (member: Member): boolean => member.isInherited && isListed(inherited, member)

  let chosen: Member[]
  if (wanted === null) {
    const candidates = all.filter(({ isImported, isPublic }) => isPublic || (!isImported && filters !== 'public'))
    const kept = new Set(filters === 'public' ? candidates : filtered(candidates, filters ?? []))
    const isDocumented = ({ definition }: Member): boolean => options.show_if_no_docstring || hasDocs(definition, names)
    chosen = all.filter((member) => isAskedFor(member) || (kept.has(member) && isDocumented(member)))
  } else if (wanted === true) chosen = all.filter(({ isImported, isPublic }) => isPublic || !isImported)
  else if (wanted === false || wanted.length === 0) chosen = all.filter(({ isInherited }) => isInherited)
  else chosen = all.filter((member) => isListed(wanted, member) || isAskedFor(member))
  return sorted(chosen, Array.isArray(wanted) ? wanted : undefined, options, names.exportsOf(owner))
}

function membersWithSubmodules(
  owner: PythonDefinition,
  { show_submodules, members }: PythonOptions,
  names: Names,
): Member[] {
  const own = names.membersOf(owner).filter(({ definition }) => definition.kind !== 'module')
  if (owner.kind !== 'module' || !(show_submodules || Array.isArray(members))) return own
  const submodules = names.modules.submodulesOf(owner).flatMap((name) => {
    const isWanted = show_submodules || (members as string[]).includes(name)
    const definition = isWanted && !own.some((one) => one.name === name) && names.modules.get(`${owner.path}.${name}`)
    const facts = { name, line: Infinity, isImported: false, isInherited: false, isPublic: name[0] !== '_' }
    return definition ? { ...facts, definition } : []
  })
  return [...own, ...submodules]
}

/** Whether it has a docstring, or anything in it has. */
function hasDocs(definition: PythonDefinition, names: Names, depth = 0): boolean {
  if (definition.docstring || definition.signature?.parameters.some(({ doc }) => doc)) return true
  if (depth > MAX_DEPTH) return false
  const own = [...definition.members.values()]
  if (own.some((member) => member.kind !== 'import' && hasDocs(member, names, depth + 1))) return true
  if (definition.kind !== 'module') return false
  const submodules = names.modules
    .submodulesOf(definition)
    .map((name) => names.modules.get(`${definition.path}.${name}`))
  return (
    names.membersOf(definition).some((member) => member.isPublic && member.definition.docstring) ||
    submodules.some((module) => module && hasDocs(module, names, depth + 1))
  )
}

/** The last filter that matches a name decides. If none does, it stays unless all filters say what to keep. */
function filtered(members: Member[], written: string[]): Member[] {
  const filters = written.flatMap((one) => filterOf(one) ?? [])
  const byDefault = filters.length === 0 || filters.some(({ excludes }) => excludes)
  return members.filter(({ name }) => {
    const last = filters.findLast(({ pattern }) => pattern.test(name.slice(0, MAX_FILTERED_LENGTH)))
    return last ? !last.excludes : byDefault
  })
}

function sorted(
  members: Member[],
  list: string[] | undefined,
  options: PythonOptions,
  exports?: Set<string>,
): Member[] {
  const order = [options.members_order].flat().find((one) => one !== '__all__' || exports) ?? 'source'
  const listed = list?.length ? list : order === '__all__' ? [...exports!] : undefined
  const ranks = new Map(listed?.map((name, index) => [name, index]))
  const rank = ({ name }: Member): number => ranks.get(name) ?? ranks.size
  const category = ({ definition }: Member): number =>
    options.group_by_category ? CATEGORIES.indexOf(definition.kind) : 0
  const inOrder = (a: Member, b: Member): number =>
    order === 'source' ? +a.isInherited - +b.isInherited || a.line - b.line || 0 : a.name < b.name ? -1 : 1
  return members.toSorted((a, b) => category(a) - category(b) || rank(a) - rank(b) || inOrder(a, b))
}
