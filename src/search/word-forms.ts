/** The other forms that a word may have, by groups of endings. Most are not words at all. */
export function formsOf(word: string, endings: string[]): string[] {
  const forms = new Set<string>()
  for (const group of endings) {
    const suffixes = group.split(' ').map((suffix) => (suffix === '-' ? '' : suffix))
    for (const suffix of suffixes) {
      const stem = word.slice(0, word.length - suffix.length)
      if (!word.endsWith(suffix) || stem.length < 2) continue
      for (const other of suffixes) {
        // `id` has `ids`, but `us` is no form of `using`.
        const isSafe = Math.min(word.length, stem.length + other.length) > 2 || suffix + other === 's'
        if (isSafe) forms.add(stem + other)
      }
    }
  }
  // German without its umlauts.
  forms.add(word.replace(/(?<![aeq])([aou])e(?=.)/g, '$1'))
  forms.delete(word)
  return [...forms]
}
