import { abbreviationsIn } from './abbreviations.js'
import { piecesOf, tokensOf } from './tokens.js'

/** Every reader downloads them, so only those that are spelled out most often are kept. */
const MOST_ABBREVIATIONS = 200

/** Collects the phrases of a site that mean the same. */
export class Synonyms {
  readonly #counts = new Map<string, number>()

  addText(text: string): void {
    for (const pair of abbreviationsIn(text)) this.addAbbreviation(pair)
  }

  addAbbreviation(pair: [short: string, long: string]): void {
    const key = pair.map(phraseOf).join()
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1)
  }

  /** The author's groups, then the abbreviations. One such as "IT" would match every page. */
  groups(declared: string[][], fillers: string): string[][] {
    const common = new Set(fillers.split(' '))
    const abbreviations = [...this.#counts]
      .sort((a, b) => b[1] - a[1])
      .map(([key]) => key.split(','))
      .filter(([short = '']) => !common.has(short))
    return [...declared.map((group) => group.map(phraseOf)), ...abbreviations.slice(0, MOST_ABBREVIATIONS)]
      .map((group) => [...new Set(group)].filter(Boolean))
      .filter((group) => group.length > 1)
  }
}

function phraseOf(text: string): string {
  return piecesOf(tokensOf(text.normalize()))
    .map(({ term }) => term)
    .join(' ')
}
