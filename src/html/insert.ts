/** Adds to the end of a document's head and body. A layout may leave out either tag, as HTML allows. */
export function insertIntoDocument(document: string, { head, body }: { head: string; body: string }): string {
  const bodyEnd = endOfBody(document)
  const headEnd = endOfHead(document) ?? bodyEnd
  return document.slice(0, headEnd) + head + document.slice(headEnd, bodyEnd) + body + document.slice(bodyEnd)
}

function endOfHead(document: string): number | undefined {
  // Comments and scripts are passed over: a tag's name in them is only text.
  const landmarks = /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1|$)|(<\/head\s*>|<body[\s>])/gi
  for (const { 2: tag, index } of document.matchAll(landmarks)) if (tag) return index
  return undefined
}

/** Whatever follows the closing tags, a browser puts into the body. */
function endOfBody(document: string): number {
  const tail = document.slice(-200)
  const closingTags = /(<\/body\s*>\s*(<\/html\s*>\s*)?|<\/html\s*>\s*)$/i.exec(tail)
  return document.length - (closingTags?.[0].length ?? 0)
}
