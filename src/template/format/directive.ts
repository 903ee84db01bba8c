/** One `%` directive of `printf`, such as `%-8.2f`. */
export interface FormatDirective {
  verb: string
  minus?: boolean
  plus?: boolean
  space?: boolean
  zero?: boolean
  sharp?: boolean
  /** `%#v` */
  goSyntax?: boolean
  /** `%+v` */
  fieldNames?: boolean
  width?: number
  precision?: number
}

/** Fills the directive's width, which counts characters. */
export function pad(text: string, { width = 0, minus, zero }: FormatDirective): string {
  if (text.length >= width * 2) return text
  const missing = Math.max(0, width - text.replace(/[\u{10000}-\u{10ffff}]/gu, ' ').length)
  return minus ? text + ' '.repeat(missing) : (zero ? '0' : ' ').repeat(missing) + text
}

export function padWithSpaces(text: string, directive: FormatDirective): string {
  return pad(text, { ...directive, zero: false })
}

export function signOf(negative: boolean, { plus, space }: FormatDirective): string {
  return negative ? '-' : plus ? '+' : space ? ' ' : ''
}

/** How many digits fill the width after the sign, if the directive pads with zeros. */
export function zeroFilledLength(sign: string, { zero, minus, width = 0 }: FormatDirective): number {
  return zero && !minus ? width - sign.length : 0
}
