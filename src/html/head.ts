/** Adds tags to the head of a document, which may have neither `<head>` nor doctype. */
export function addToHead(html: string, tags: string): string {
  if (!tags) return html
  const at = /<\/head\s*>/i.exec(html)?.index ?? /^\s*<!doctype[^>]*>(\s*<html[^>]*>)?/i.exec(html)?.[0].length ?? 0
  return html.slice(0, at) + tags + html.slice(at)
}
