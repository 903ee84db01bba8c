import { slug } from 'github-slugger'
import type { Page } from '../content/page.js'
import { addToGroup } from '../formats/groups.js'
import type { CrossReference } from '../markdown/rendered.js'
import { nearest } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'

/** What the repository's code says of a name. */
export interface CodeNames {
  /** The ids of its entries. An object may be documented under any of its names. */
  idsOf(name: string): string[]
  /** Whose it would be. Undefined for a bare word that no package has. */
  ownerOf(name: string): 'repository' | 'other' | undefined
  exists(name: string): boolean
  nearestTo(name: string): string | undefined
}

export interface CrossReferenceSources {
  pages: Page[]
  idsOf: (page: Page) => string[]
  code?: CodeNames
  /** Whether a name that the site lacks may well be another project's. */
  isOpen: boolean
  problems: Problems
}

export type CrossReferenceTarget = { page: Page; id: string } | 'outside' | 'unknown'

// Each compares the ids of all pages.
const MAX_SUGGESTIONS = 500

/** Finds the page that has an id. */
export class CrossReferences {
  #pagesById?: Map<string, Page[]>
  readonly #suggestions = new Map<string, string | undefined>()

  constructor(private readonly sources: CrossReferenceSources) {}

  find(reference: CrossReference, from: Page | undefined): CrossReferenceTarget {
    const { code, isOpen, problems } = this.sources
    const { name } = reference
    // `function(parameter)` leads to the function.
    const object = name.replace(/\([\w*]*\)$/, '')
    const isDotted = /^\w+(?:\.\w+)+$/.test(object)
    const target =
      this.#at([name], from) ??
      this.#at(code?.idsOf(object) ?? [], from) ??
      (reference.labelIs === 'name' && !isDotted ? this.#at([slug(name)], from) : undefined)
    if (target) return target

    const owner = code?.ownerOf(object)
    if (owner === 'repository' && code?.exists(object)) {
      const fix = `Add "::: ${object}" to a page, or check the options that choose its parent's members.`
      problems.warn(reference, `reference to "${name}" has no entry on any page`, fix)
      return 'unknown'
    }
    const match = owner === 'other' && !isDotted ? undefined : this.#suggestionFor(object, owner === 'other')
    const isOutside = owner === 'other' || (owner === undefined && (isOpen || isDotted))
    if (isOutside && !(match && isDotted)) return 'outside'
    problems.warnOnce(
      `reference ${name}`,
      reference,
      `reference to "${name}" has no target`,
      match && `Did you mean "${match}"?`,
    )
    return 'unknown'
  }

  /** Of several pages that have an id, the one whose URL is closest. */
  #at(ids: string[], from: Page | undefined): { page: Page; id: string } | undefined {
    const shared = ({ url }: Page): number => {
      const differs = [...url].findIndex((character, at) => character !== from?.url[at])
      return url === from?.url ? Infinity : url.lastIndexOf('/', differs < 0 ? Infinity : differs - 1)
    }
    const id = ids.find((one) => this.#index().has(one))
    if (id === undefined) return undefined
    const pages = this.#index().get(id)!
    return { id, page: pages.reduce((best, page) => (shared(page) > shared(best) ? page : best)) }
  }

  #suggestionFor(name: string, onlyInCode: boolean): string | undefined {
    if (!this.#suggestions.has(name) && this.#suggestions.size < MAX_SUGGESTIONS) {
      const inCode = this.sources.code?.nearestTo(name)
      this.#suggestions.set(name, inCode ?? (onlyInCode ? undefined : nearest(name, this.#index().keys())))
    }
    return this.#suggestions.get(name)
  }

  #index(): Map<string, Page[]> {
    if (this.#pagesById) return this.#pagesById
    const index = (this.#pagesById = new Map<string, Page[]>())
    for (const page of this.sources.pages) {
      for (const id of this.sources.idsOf(page)) addToGroup(index, id, page)
    }
    return index
  }
}
