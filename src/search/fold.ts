const ASCII = /^[ -~]*$/
/**
 * Accents, Hebrew and Arabic vowel signs, the nukta, variation selectors, the Arabic stretching stroke, and the
 * punctuation that decomposing may leave. Indic vowel signs stay: they tell words apart.
 */
const OPTIONAL_MARKS =
  /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u093c\ufe00-\ufe0f]|\u0640|[^\p{L}\p{N}\p{M}+#]/gu
const ARABIC_ARTICLE = /^(?:[وفبك]?ال|لل)(?=..)/
/** Letters that Unicode does not decompose, each followed by what people type for it. */
const PLAIN = new Map(
  'ßss æae œoe øo łl đd ðd þth ıi ςσ ةه ىي یي کك ँं'.split(' ').map((pair) => [pair[0], pair.slice(1)]),
)

/** The spelling under which a word is indexed and searched: no case, accents or width. The same in every locale. */
export function fold(word: string): string {
  if (ASCII.test(word)) return word.toLowerCase()
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL_MARKS, '')
    .replace(/[ß-ँ]/g, (letter) => PLAIN.get(letter) ?? letter)
    .replace(ARABIC_ARTICLE, '')
    .normalize()
}
