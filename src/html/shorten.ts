/** Cuts between characters, and back to a space if there is one within `slack` of the end. */
export function cutText(text: string, length: number, slack = length / 3): string {
  if (text.length <= length) return text
  const start = text.slice(0, length).replace(/[\ud800-\udbff]$/, '')
  const space = start.lastIndexOf(' ')
  return space > length - slack ? start.slice(0, space) : start
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${cutText(text, length)}…`
}
