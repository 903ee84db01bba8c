import { type Document, visit } from 'yaml'
import * as z from 'zod/mini'
import { type Fields, isFields, own, type PlacedFields } from '../../formats/document.js'
import { asFlag, asTable } from '../../formats/values.js'
import { parseAnyYaml } from '../../formats/yaml.js'
import { dropRepeatedKeys } from '../../importers/lenient-yaml.js'
import { costOfSearch } from '../../importers/script/regex.js'
import type { Origin } from '../../markdown/rendered.js'
import { didYouMean } from '../../problems/nearest.js'
import type { Place } from '../../problems/problem.js'
import type { Problems } from '../../problems/problems.js'
import type { PythonDirective } from './directives.js'
import { lastName } from './syntax/expressions.js'

export const MAX_FILTERED_LENGTH = 80

const flag = [z.boolean(), 'true or false'] as const
const names = [z.nullable(z.union([z.boolean(), z.array(z.string())])), 'a list of names, true or false'] as const
const pattern = z.string().check(z.refine((written) => filterOf(written) !== undefined))
const order = z.enum(['alphabetical', 'source', '__all__'])

/** Each option's values, and how a message describes them. */
const OPTIONS = {
  members: names,
  inherited_members: names,
  filters: [
    z.nullable(z.union([z.literal('public'), z.array(pattern)])),
    '"public", or a list of regular expressions that repeat no group',
  ],
  members_order: [z.union([order, z.array(order)]), '"alphabetical", "source" or "__all__"'],
  heading_level: [z.int().check(z.gte(1), z.lte(6)), 'a number from 1 to 6'],
  docstring_style: [z.nullable(z.enum(['auto', 'google', 'numpy', 'sphinx'])), '"google", "numpy", "sphinx" or "auto"'],
  'docstring_options.ignore_init_summary': flag,
  group_by_category: flag,
  merge_init_into_class: flag,
  show_bases: flag,
  show_docstring: flag,
  show_if_no_docstring: flag,
  show_root_full_path: flag,
  show_root_heading: flag,
  show_source: flag,
  show_submodules: flag,
} as const

export type PythonOptions = { [Name in keyof typeof OPTIONS]: z.output<(typeof OPTIONS)[Name][0]> }

export const DEFAULT_OPTIONS: PythonOptions = {
  members: null,
  inherited_members: false,
  filters: ['!^_[^_]'],
  members_order: 'alphabetical',
  heading_level: 2,
  docstring_style: 'auto',
  'docstring_options.ignore_init_summary': false,
  group_by_category: true,
  merge_init_into_class: false,
  show_bases: true,
  show_docstring: true,
  show_if_no_docstring: false,
  show_root_full_path: true,
  show_root_heading: false,
  show_source: true,
  show_submodules: false,
}

/** Options that ask for what every entry has anyway. */
const ALWAYS: Fields = {
  docstring_section_style: 'table',
  separate_signature: true,
  show_signature: true,
  show_signature_annotations: true,
  show_symbol_type_heading: true,
  signature_crossrefs: true,
}

/** `!` in front of a pattern leaves out what it matches. */
export function filterOf(written: string): { pattern: RegExp; excludes: boolean } | undefined {
  const source = written.replace(/^!/, '')
  if (costOfSearch(source, MAX_FILTERED_LENGTH) === undefined) return undefined
  try {
    return { pattern: new RegExp(source), excludes: written.startsWith('!') }
  } catch {
    return undefined
  }
}

/** Reads the options of a site and of its directives, and remembers those that it does not know. */
export class DirectiveOptionReader {
  readonly #unknown = new Map<string, Place>()

  constructor(private readonly problems: Problems) {}

  read({ data, placeOf }: PlacedFields): Partial<PythonOptions> {
    const options: Fields = {}
    const given = Object.entries(data).flatMap(([name, value]): [string, unknown][] =>
      name === 'docstring_options' && isFields(value)
        ? Object.entries(value).map(([inner, item]) => [`${name}.${inner}`, item])
        : [[name, value]],
    )
    for (const [name, written] of given) {
      // To Python's YAML, `yes` and `no` are flags.
      const value = typeof written === 'string' ? (asFlag(written) ?? written) : written
      const [schema, expected] = own<readonly [z.ZodMiniType, string]>(OPTIONS, name) ?? []
      if (schema?.safeParse(value).success) options[name] = value
      else if (schema)
        this.problems.warn(placeOf(name.split('.')), `the option "${name}" is ignored`, `It must be ${expected}.`)
      else if (own(ALWAYS, name) !== value && !this.#unknown.has(name))
        this.#unknown.set(name, placeOf(name.split('.')))
    }
    return options
  }

  /** `below` is the place of the line after the directive. */
  readDirective(directive: PythonDirective, below: Origin): Partial<PythonOptions> {
    const { options: lines, level } = directive
    const asHeading = level ? { heading_level: level, show_root_heading: true } : {}
    if (/^\s*:(?:docstring|members):/.test(lines[0] ?? '')) return { ...fieldListOptions(directive), ...asHeading }

    const text = lines.map((line) => line.replace(/^\t+/, (tabs) => '    '.repeat(tabs.length))).join('\n')
    // Python's YAML lets a key be given twice.
    const prepare = (parsed: Document): void => visit(parsed, { Map: (_, map) => dropRepeatedKeys(map) })
    const source = { file: below.file, firstLine: below.line }
    const document = this.problems.attemptOrWarn(() => parseAnyYaml(text, source, prepare))
    const options: Partial<PythonOptions> = {}
    for (const [key, data] of Object.entries(asTable(document?.data))) {
      const placeOf: PlacedFields['placeOf'] = (path) => ({ file: below.file, line: document?.lineOf([key, ...path]) })
      // Older directives have the options in two tables.
      if (/^(?:options|selection|rendering)$/.test(key) && isFields(data)) {
        Object.assign(options, this.read({ data, placeOf }))
      } else if (key !== 'handler' && data !== null) {
        this.problems.warn(placeOf([]), `"${key}" is ignored here`, 'Indent options below a line "options:".')
      }
    }
    return { ...asHeading, ...options }
  }

  noteUnknown(): void {
    const [names, [place]] = [[...this.#unknown.keys()], this.#unknown.values()]
    if (!place) return
    const listed = names.map((name) => `"${name}"`).join(', ')
    const fix = names.length === 1 ? didYouMean(names[0]!, Object.keys(OPTIONS)) : undefined
    this.problems.note(place, `these options of the Python reference have no effect: ${listed}`, fix)
  }
}

/** `:docstring:` and `:members: a b`, each of which adds to a bare signature. */
function fieldListOptions({ name, options, under }: PythonDirective): Partial<PythonOptions> {
  const members = options.flatMap((line) => /^\s*:members:(.*)$/.exec(line)?.[1]?.trim() ?? [])[0]
  const hasHeading = under?.title.replaceAll('`', '') === lastName(name)
  return {
    members: members ? members.split(/\s+/) : members === undefined ? false : null,
    filters: ['!^_'],
    heading_level: (under?.level ?? 1) + 1,
    inherited_members: members !== undefined,
    group_by_category: false,
    merge_init_into_class: true,
    show_docstring: options.some((line) => line.trim() === ':docstring:'),
    show_if_no_docstring: true,
    show_root_heading: !hasHeading,
    show_source: false,
  }
}
