/** Adds to the end of a document's body. Closing tags may be absent, and one in a script or a comment is only text. */
export function addToBody(html: string, content: string): string {
  const closingTags = /(<\/body\s*>\s*(<\/html\s*>\s*)?|<\/html\s*>\s*)$/i.exec(html.slice(-200))?.[0] ?? ''
  return html.slice(0, html.length - closingTags.length) + content + closingTags
}
