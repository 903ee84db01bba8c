import { own } from '../../formats/document.js'
import { plainText } from '../nodes.js'
import { transform } from './survey.js'

/** The first choice passes over a path such as `std::thread::spawn`. */
const NAME = /[\w>)\]]?::\w+(?:::\w*)*|(?<![A-Za-z\d]):([a-z\d_+-]{1,60}):(?![A-Za-z\d])/g
const MAY_HOLD_NAME = /:[a-z\d_+-]{1,60}:/
const REGIONAL_A = 0x1f1e6
/** Twemoji's short names, each with GitHub's. */
const SHORT_NAMES = {
  slight_smile: 'slightly_smiling_face',
  slight_frown: 'slightly_frowning_face',
  upside_down: 'upside_down_face',
  nerd: 'nerd_face',
  hugging: 'hugs',
  rolling_eyes: 'roll_eyes',
  tools: 'hammer_and_wrench',
  map: 'world_map',
}

let twemojiNames: Record<string, string> | undefined

/** `:tada:`, by GitHub's names, which are loaded only for a page that may have one. */
export const emoji = transform(async (nodes, page) => {
  const texts = nodes.of('text').filter(({ value }) => value.includes(':') && MAY_HOLD_NAME.test(value))
  if (texts.length === 0) return
  const { nameToEmoji, gemoji } = await import('gemoji')
  const others = page.options.markdown?.pythonRules ? (twemojiNames ??= namesOfTwemoji(gemoji, nameToEmoji)) : {}
  // GitHub makes a heading's id of the name.
  for (const heading of nodes.of('heading')) heading.data = { idText: plainText(heading), ...heading.data }
  for (const node of texts) {
    node.value = node.value.replace(
      NAME,
      (written, name: string = '') => own(nameToEmoji, name) ?? own(others, name) ?? flagOf(name) ?? written,
    )
  }
})

/** Where they differ from GitHub's, they are mostly Unicode's descriptions. */
function namesOfTwemoji(
  all: { description: string; emoji: string }[],
  ofGithub: Record<string, string>,
): Record<string, string> {
  return Object.fromEntries([
    ...all.map(({ description, emoji }) => [description.toLowerCase().replace(/\W+/g, '_'), emoji] as const),
    ...Object.entries(SHORT_NAMES).map(([name, other]) => [name, ofGithub[other]!] as const),
  ])
}

/** Twemoji's `flag_de`. */
function flagOf(name: string): string | undefined {
  const letters = /^flag_([a-z]{2})$/.exec(name)?.[1]
  return letters?.replace(/./g, (letter) => String.fromCodePoint(REGIONAL_A + letter.charCodeAt(0) - 'a'.charCodeAt(0)))
}
