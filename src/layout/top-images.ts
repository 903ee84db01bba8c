/** About what a first screen shows. */
const TOP_LENGTH = 1500
const LAZY = /(<img\b[^<>]*) loading="lazy"/g

/** A lazy image waits for the page's layout, which delays those that are in view from the start. */
export function withEagerTopImages(content: string): string {
  const top = content.slice(0, content.indexOf('>', TOP_LENGTH) + 1 || undefined)
  return top.includes('<img') ? top.replace(LAZY, '$1 loading="eager"') + content.slice(top.length) : content
}
