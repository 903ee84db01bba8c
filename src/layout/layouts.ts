import { lineAt } from '../files/text.js'
import type { Place } from '../problems/problem.js'
import type { Problems } from '../problems/problems.js'
import { type TemplateFunction, Templates } from '../template/templates.js'
import { builtInFolder, builtInTemplates, type TemplateFile, type TemplateFiles } from './template-files.js'

const LAYOUT = 'layout'
const NO_TEMPLATES: TemplateFiles = { layouts: new Map(), partials: new Map(), shortcodes: new Map() }

/** A site's templates, which override the built-in ones. Each is found by the name of its file. */
export class Layouts {
  readonly names: string[]
  readonly shortcodeNames: ReadonlySet<string>
  readonly #own: TemplateFiles
  readonly #builtIn = builtInTemplates()
  readonly #functions: Record<string, TemplateFunction>
  readonly #problems: Problems
  readonly #base: Templates
  readonly #sets = new Map<TemplateFile, Templates>()
  #plain?: Layouts

  constructor(own: TemplateFiles, functions: Record<string, TemplateFunction>, problems: Problems) {
    this.#own = own
    this.#functions = functions
    this.#problems = problems
    this.names = [...new Set([...this.#builtIn.layouts.keys(), ...own.layouts.keys()])].sort()
    this.shortcodeNames = new Set([...this.#builtIn.shortcodes.keys(), ...own.shortcodes.keys()])

    this.#base = this.#parse(new Templates(functions), LAYOUT, this.#find('layouts', 'default'))
    // The fault of a base that cannot be parsed has been reported. Without one, every page would fail too.
    if (!this.#base.has(LAYOUT)) this.#parse(this.#base, LAYOUT, this.#builtIn.layouts.get('default') as TemplateFile)
    for (const [name, partial] of own.partials) this.#parse(this.#base, name, partial)
    // A block of the site's own base keeps its meaning, even an empty one with the name of a built-in partial.
    for (const [name, partial] of this.#builtIn.partials)
      if (!this.#base.has(name)) this.#parse(this.#base, name, partial)

    // A fault in the site's own files is an error even while no page uses them.
    for (const name of own.layouts.keys()) this.#variant(name)
    for (const shortcode of own.shortcodes.values()) this.#set(shortcode, shortcode.file)
  }

  /** The built-in layouts alone. */
  get plain(): Layouts {
    if (!this.hasOwn) return this
    return (this.#plain ??= new Layouts(NO_TEMPLATES, this.#functions, this.#problems))
  }

  get hasOwn(): boolean {
    return this.#own.layouts.size + this.#own.partials.size > 0
  }

  /** Where the site's own templates first hold one of these texts at the end of a quoted value. */
  placeOf(texts: string[]): Place | undefined {
    for (const text of texts.filter(Boolean)) {
      for (const { file, source } of [...this.#own.layouts.values(), ...this.#own.partials.values()]) {
        const at = Math.max(source.indexOf(`${text}"`), source.indexOf(`${text}'`))
        if (at >= 0) return { file, line: lineAt(source, at) }
      }
    }
    return undefined
  }

  isOwn(layout: string): boolean {
    return this.#own.layouts.has(layout)
  }

  /** A copy of our base, however edited, is known by the field that prints its article. */
  get hasForeignBase(): boolean {
    return this.#own.layouts.get('default')?.source.includes('.Article') === false
  }

  isOwnShortcode(name: string): boolean {
    return this.#own.shortcodes.has(name)
  }

  /** Whether the site's own templates hold an element with this id. */
  hasAnchor(id: string): boolean {
    return this.#ownSources().some((source) => source.includes(`id="${id}"`) || source.includes(`id='${id}'`))
  }

  /** Whether the site's own templates use a field. */
  usesField(field: string): boolean {
    return this.#ownSources().some((source) => source.includes(field))
  }

  runLayout(name: string, data: unknown): string {
    return this.#variant(name).run(LAYOUT, data)
  }

  runShortcode(name: string, data: unknown): string {
    return this.#runFile(this.#find('shortcodes', name), data)
  }

  /** The body of a page that we generate. */
  runGenerated(name: string, data: unknown): string {
    return this.#runFile(builtInFolder('generated').get(name) as TemplateFile, data)
  }

  #ownSources(): string[] {
    return [...this.#own.layouts.values(), ...this.#own.partials.values()].map(({ source }) => source)
  }

  #runFile(template: TemplateFile, data: unknown): string {
    return this.#set(template, template.file).run(template.file, data)
  }

  #variant(name: string): Templates {
    return name === 'default' ? this.#base : this.#set(this.#find('layouts', name), LAYOUT)
  }

  #set(template: TemplateFile, name: string): Templates {
    const set = this.#sets.get(template) ?? this.#parse(this.#base.clone(), name, template)
    this.#sets.set(template, set)
    return set
  }

  #find(kind: keyof TemplateFiles, name: string): TemplateFile {
    return this.#own[kind].get(name) ?? (this.#builtIn[kind].get(name) as TemplateFile)
  }

  #parse(set: Templates, name: string, template: TemplateFile): Templates {
    this.#problems.attempt(() => set.parse(name, template.source, template.file, template))
    return set
  }
}
