type Compare = (a: string, b: string) => number

const byLanguage = new Map<string, Compare>()

/** Orders names as a language's dictionary does, and numbers by their value. */
export function compareIn(language: string): Compare {
  if (!byLanguage.has(language)) byLanguage.set(language, collatorOf(language).compare)
  return byLanguage.get(language) as Compare
}

function collatorOf(language: string): Intl.Collator {
  try {
    // The second language keeps an unknown one from taking on the machine's.
    return new Intl.Collator([language.replaceAll('_', '-'), 'en'], { numeric: true })
  } catch {
    return collatorOf('en') // not a language tag
  }
}
