import type { MarkdownOptions } from '../../config/markdown-options.js'
import { own } from '../../formats/document.js'
import { asTable, asText } from '../../formats/values.js'
import type { JekyllSite } from './site.js'

const WORD_FOR_COLOUR: Record<string, string> = { green: 'tip', yellow: 'warning', red: 'caution', purple: 'important' }
const WORDS = ['info', 'tip', 'success', 'warning', 'danger']

/** The classes that make a block a callout: those of the config's `callouts`, Minimal Mistakes', and Chirpy's. */
export function calloutClasses({ config }: JekyllSite): NonNullable<MarkdownOptions['calloutClasses']> {
  const ofThemes = WORDS.flatMap((word) =>
    [`notice--${word}`, `prompt-${word}`].map((name) => [name, { word }] as const),
  )
  const configured = Object.entries(asTable(config.callouts)).map(([name, table]) => {
    const { title, color } = asTable(table)
    return [name, { word: own(WORD_FOR_COLOUR, asText(color) ?? '') ?? 'note', title: asText(title) }] as const
  })
  return Object.fromEntries([
    ['notice', { word: 'note' }] as const,
    ['notice--primary', { word: 'note' }] as const,
    ...ofThemes,
    ...configured,
  ])
}
