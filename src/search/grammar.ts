import { fillersOf } from './fillers.js'
import type { Grammar } from './format.js'

// Endings are folded, and `-` is the bare stem. A wrong guess costs little: it counts only if the site has that word.
const ENGLISH = [
  '- s es ed ing',
  'e es ed ing',
  'y ies ied ying',
  'e es ed ing ation ations',
  'te tes ted ting tion tions',
  'll lls lled lling llation',
  'n ns nned nning',
  'p ps pped pping',
  't ts tted tting',
  'g gs gged gging',
  'f fe ves',
  'ex ix ices',
  'sis ses',
  'ion ia',
  'ild ildren',
]

/** These cannot match a word of another script, so every site has them, whatever language it declares. */
const BY_SCRIPT = [
  '- а я ы и у ю е о ь і ом ем ои еи ов ев ів ам ям ах ях ами ями ью',
  'ыи ии ои ая яя ое ее ые ие ого его ому ему ым им ых их ую ыми ими',
  'ка ки ку ке кои ок ек кам ках ками',
  '- οσ ο ου οι ων ουσ α ασ εσ η ησ εισ εων ι ια ιου ιων τα τοσ των',
  '- ه ات ون ين ان',
  '- ा े ी ों ें ाएं ाओं ियां ियों',
  '- ים ות ה',
]

const SCANDINAVIAN = ['- e a en et er ar or ene erne erna arna orna']
const BY_LANGUAGE = new Map([
  ['de', ['- e n en er ern es em s nen se']],
  ['nl', ['- e n en s']],
  ['sv', SCANDINAVIAN],
  ['da', SCANDINAVIAN],
  ['no', SCANDINAVIAN],
  ['nb', SCANDINAVIAN],
  ['nn', SCANDINAVIAN],
  ['fi', ['- t n a ssa sta lla']],
  ['fr', ['- s x e es', 'al ale ales aux ail']],
  ['es', ['o a os as', 'z ces']],
  ['pt', ['o a os as', 'ao oes aes', 'l is', 'm ns']],
  ['it', ['o a i e', 'co ca chi che', 'io i']],
  ['pl', ['- a y i u e o em ie ow om ach ami']],
  ['cs', ['- a y i u e o em ou um ech ich ach ami']],
  ['tr', ['- lar ler i u lari leri']],
])
const COMPOUNDING = new Set(['de', 'nl', 'sv', 'da', 'no', 'nb', 'nn', 'fi'])

/** English always applies, since the technical words of most languages come from it. */
export function grammarOf(language: string): Grammar {
  const code = language.toLowerCase().split(/[-_]/)[0] ?? ''
  return {
    endings: [...ENGLISH, ...BY_SCRIPT, ...(BY_LANGUAGE.get(code) ?? [])],
    compounds: COMPOUNDING.has(code),
    fillers: fillersOf(code),
  }
}
