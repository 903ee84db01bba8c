import { replacing } from '../match.js'
import { Html } from '../values.js'
import { isHarmlessAttribute } from './attributes.js'
import { type Escaper, REFUSED, textEscaper } from './escaper.js'
import { stripTags } from './strip-tags.js'

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\0': '\ufffd' }

function entity(character: string): string {
  return NAMED[character] ?? `&#${character.charCodeAt(0)};`
}

function unquotedEntity(character: string): string {
  if (character === '\0') return '&#xfffd;'
  return character < '\x80' ? entity(character) : `&#x${character.charCodeAt(0).toString(16)};`
}

const plain = textEscaper(replacing(/[\0"&'+<>]/g, entity))
const keepingEntities = replacing(/[\0"'+<>]/g, entity)
const UNQUOTED = /[\0\t-\r "&'+<=>`\ufdd0-\ufdef\ufff0-\uffff]/g
const unquoted = replacing(UNQUOTED, unquotedEntity)
const unquotedKeepingEntities = replacing(UNQUOTED, (found) => (found === '&' ? found : unquotedEntity(found)))

function either(forTrusted: Escaper, forOthers: Escaper): Escaper {
  return (value, budget) => (value instanceof Html ? forTrusted(value.html, budget) : forOthers(value, budget))
}

export const escapeText: Escaper = (value, budget) => (value instanceof Html ? value.html : plain(value, budget))

/** In `<title>` and `<textarea>`, where tags are not markup. */
export const escapeRcdata = either(textEscaper(keepingEntities), plain)

export const escapeQuotedValue = either(
  textEscaper((html, budget) => keepingEntities(stripTags(html), budget), 8),
  plain,
)

// After an empty value, the next attribute would be read as the value.
export const escapeUnquotedValue = either(
  textEscaper((html, budget) => unquotedKeepingEntities(stripTags(html), budget) || REFUSED, 8),
  textEscaper((text, budget) => unquoted(text, budget) || REFUSED),
)

export const filterAttributeName = textEscaper((text) => {
  const name = text.toLowerCase()
  return isHarmlessAttribute(name) ? name : REFUSED
})

/** The `html` function. */
export const htmlFunction = textEscaper(replacing(/[\0"&'<>]/g, entity))
