import { decodeHTMLAttribute } from 'entities/decode'
import { Tokenizer } from 'htmlparser2'

export interface Attribute {
  /** In lower case. */
  name: string
  /** With its entities undone. */
  value: string
  start: number
  end: number
}

export interface Tag {
  /** In lower case. */
  name: string
  closing: boolean
  start: number
  /** Where another attribute can go. */
  attributesEnd: number
  end: number
  attributes: Attribute[]
}

/** The tags in a piece of HTML, as a browser finds them: none in comments, scripts or styles. */
export function readTags(html: string): Tag[] {
  const tags: Tag[] = []
  let tag: Tag
  let attribute: Attribute
  const begin = (start: number, end: number, closing: boolean): void => {
    const name = html.slice(start, end).toLowerCase()
    tag = { name, closing, start: start - (closing ? 2 : 1), attributesEnd: end, end, attributes: [] }
  }
  const finish = (last: number): void => {
    tag.end = last + 1
    tags.push(tag)
  }
  const ignore = (): void => {}
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname: (start, end) => begin(start, end, false),
      onopentagend: finish,
      onselfclosingtag: finish,
      onclosetag(start, end) {
        begin(start, end, true)
        finish(end)
      },
      onattribname(start, end) {
        attribute = { name: html.slice(start, end).toLowerCase(), value: '', start, end }
      },
      onattribdata(start, end) {
        attribute.value += html.slice(start, end)
      },
      onattribend(_quote, end) {
        tag.attributesEnd = attribute.end = Math.max(end, attribute.end)
        attribute.value = decodeHTMLAttribute(attribute.value)
        tag.attributes.push(attribute)
      },
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  )
  tokenizer.write(html)
  tokenizer.end()
  return tags
}

export function attributeOf(tag: Tag, name: string): string | undefined {
  return tag.attributes.find((attribute) => attribute.name === name)?.value
}
