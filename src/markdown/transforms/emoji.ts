import { own } from '../../formats/document.js'
import { plainText } from '../nodes.js'
import { transform } from './survey.js'

/** The first choice passes over a path such as `std::thread::spawn`. */
const NAME = /[\w>)\]]?::\w+(?:::\w*)*|(?<![A-Za-z\d]):([a-z\d_+-]{1,60}):(?![A-Za-z\d])/g
const MAY_HOLD_NAME = /:[a-z\d_+-]{1,60}:/
const REGIONAL_A = 0x1f1e6

/** `:tada:`, by GitHub's names, which are loaded only for a page that may have one. */
export const emoji = transform(async (nodes) => {
  const texts = nodes.of('text').filter(({ value }) => value.includes(':') && MAY_HOLD_NAME.test(value))
  if (texts.length === 0) return
  const { nameToEmoji } = await import('gemoji')
  // GitHub makes a heading's id of the name.
  for (const heading of nodes.of('heading')) heading.data = { idText: plainText(heading), ...heading.data }
  for (const node of texts) {
    node.value = node.value.replace(
      NAME,
      (written, name: string = '') => own(nameToEmoji, name) ?? flagOf(name) ?? written,
    )
  }
})

/** Twemoji's `flag_de`. */
function flagOf(name: string): string | undefined {
  const letters = /^flag_([a-z]{2})$/.exec(name)?.[1]
  return letters?.replace(/./g, (letter) => String.fromCodePoint(REGIONAL_A + letter.charCodeAt(0) - 'a'.charCodeAt(0)))
}
