/** How much text is read, shared among the pages. A word that a site uses at all comes up within it. */
const SAMPLE_LENGTH = 300_000
const MOST_WORDS = 300
const FENCED_CODE = /^(```|~~~)[^]*?(?:^\1|$(?![^]))/gm
/** Every site spells these so, even one that has them only as the name of a file. */
const USUAL = ['API', 'APIs', 'CLI', 'FAQ', 'FAQs', 'SDK', 'SDKs', 'UI']

/** Those of some lower-case words that a site's prose mostly spells with capitals: `aws` → `AWS`, `docker` → `Docker`. */
export function spellingsOf(words: Set<string>, texts: string[]): Map<string, string> {
  const spellings = new Map(USUAL.map((word) => [word.toLowerCase(), word]))
  const wanted = [...words].filter((word) => /^[a-z][a-z\d]+$/.test(word)).slice(0, MOST_WORDS)
  if (wanted.length === 0) return spellings
  const share = SAMPLE_LENGTH / texts.length
  const sample = texts.map((text) => text.slice(0, share).replace(FENCED_CODE, '')).join('\n')

  const counts = new Map<string, number>()
  for (const { 0: word, index } of sample.matchAll(new RegExp(`\\b(?:${wanted.join('|')})\\b`, 'gi'))) {
    const [before, after] = [
      sample.slice(Math.max(0, index - 80), index),
      sample.slice(index + word.length, index + word.length + 2),
    ]
    if (isEvidence(word, before, after)) counts.set(word, (counts.get(word) ?? 0) + 1)
  }
  // The commonest is set last.
  for (const [word] of [...counts].sort((a, b) => a[1] - b[1] || (a[0] < b[0] ? 1 : -1)))
    spellings.set(word.toLowerCase(), word)
  return spellings
}

function isEvidence(word: string, before: string, after: string): boolean {
  const isInCodeOrPath = /[-/_.`$=<#!]$|\]\($/.test(before) || /^(?:[-/_`=]|\.\w)/.test(after)
  // `NOTE:` shouts, and abbreviates nothing.
  if (isInCodeOrPath || (after.startsWith(':') && word === word.toUpperCase())) return false
  if (!/^[A-Z][a-z\d]+$/.test(word)) return true
  // One capital shows a name only inside a sentence, and not in a heading or a title.
  return /\b[a-z]+,? $/.test(before) && !/(?:^|\n)#[^\n]*$|\[[^\]]*$/.test(before) && !/^ [A-Z]/.test(after)
}
