/** Adds tags to the head of a document, which may have neither `<head>` nor doctype. */
export function addToHead(html: string, tags: string): string {
  if (!tags) return html
  const at = /<\/head\s*>/i.exec(html)?.index ?? /^\s*<!doctype[^>]*>(\s*<html[^>]*>)?/i.exec(html)?.[0].length ?? 0
  return html.slice(0, at) + tags + html.slice(at)
}

// Comments and inert elements are matched whole, to be passed over.
const SCRIPT_OR_END_OF_HEAD =
  /<!--[^]*?(?:-->|$)|<(template|noscript|title|style)\b[^]*?(?:<\/\1|$)|(<script\b|<\/head\b|<body\b)/gi

/** Adds a tag to the head of a document, ahead of every script. */
export function addBeforeScripts(html: string, tag: string): string {
  for (const { 2: found, index } of html.matchAll(SCRIPT_OR_END_OF_HEAD)) {
    if (found) return html.slice(0, index) + tag + html.slice(index)
  }
  return addToHead(html, tag)
}
