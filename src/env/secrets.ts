import { encodeComponent } from '../formats/url.js'
import type { Note, Problem } from '../problems/problem.js'
import { decodingsOf } from './decodings.js'

export const MIN_SEARCHED_LENGTH = 8
const MIN_DISTINCT_CHARACTERS = 4
const PLACEHOLDERS = /^(password|changeme|placeholder|undefined|localhost|production|development)$/i

/** Whether finding a value in a site means anything. A short or trivial one may be there by chance. */
export function isSearchable(value: string): boolean {
  const text = value.trim()
  return text.length >= MIN_SEARCHED_LENGTH && new Set(text).size >= MIN_DISTINCT_CHARACTERS && !PLACEHOLDERS.test(text)
}

/** The values that one build must neither publish nor print. */
export class Secrets {
  readonly #names = new Set<string>()
  readonly #nameByValue = new Map<string, string>()

  /** Returns whether the value is a new one. */
  add(name: string, value: string): boolean {
    this.#names.add(name)
    if (value.trim() === '' || this.#nameByValue.has(value.trim())) return false
    this.#nameByValue.set(value.trim(), name)
    return true
  }

  /** Includes the unset ones. */
  get names(): string[] {
    return [...this.#names]
  }

  /** The longest first, since one may hold another. */
  get searchable(): { name: string; value: string }[] {
    return [...this.#nameByValue]
      .flatMap(([value, name]) => (isSearchable(value) ? { name, value } : []))
      .sort((a, b) => b.value.length - a.value.length)
  }

  /** A message may quote a line that a secret was pasted into. */
  maskProblems<Item extends Problem | Note>(problems: Item[]): Item[] {
    const mask = this.masker()
    return problems.map((problem) => ({
      ...problem,
      message: mask(problem.message),
      ...(problem.file && { file: mask(problem.file) }),
      ...(problem.fix && { fix: mask(problem.fix) }),
    }))
  }

  masker(): (text: string) => string {
    const forms = this.searchable.flatMap(({ value }) => [
      value,
      JSON.stringify(value).slice(1, -1),
      encodeComponent(value),
    ])
    // An id made of a heading is in lower case.
    const all = [...forms, ...forms.map((form) => form.toLowerCase())]
    // A URL that a layout made may hold one in any of its escapings.
    const plain = this.searchable.flatMap(({ value }) => decodingsOf(value))
    const holdsOne = (word: string): boolean =>
      decodingsOf(word).some((text) => plain.some((one) => text.includes(one)))
    return (text) =>
      all
        .reduce((masked, form) => masked.replaceAll(form, '***'), text)
        .replace(/[^\s"]+/g, (word) => (/[%&\\]/.test(word) && holdsOne(word) ? '***' : word))
  }
}
