/** `page` for one, else `pages`. */
export function plural(count: number, noun: string): string {
  return count === 1 ? noun : `${noun}s`
}

/** `1 page`, `12 pages` */
export function counted(count: number, noun: string): string {
  return `${count} ${plural(count, noun)}`
}

/** `a, b, c and 4 more` */
export function firstFew(names: string[], most: number): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '')
}
