/** A raw block, to pass over; a `{{ }}`; or a tag that holds an expression. */
const MARKUP =
  /\{%-?\s*raw\s*-?%\}[^]*?(?:\{%-?\s*endraw|$)|(\{\{)([^{}]{1,2000}\}\})|(\{%-?\s*(?:if|elsif|unless|assign|for|case|when)\s)((?:[^%]|%(?!\})){1,2000}%\})/g
const STRING_OR_BRACES = /"[^"]*"|'[^']*'|\{\{([^{}]*)\}\}/g

/**
 * Ruby's Liquid takes `{% if {{ a }} %}` for `{% if a %}`, and a backslash in a string for itself. This respells both
 * for liquidjs, and keeps every line in its place.
 */
export function withoutLaxSyntax(text: string): string {
  return text.replace(MARKUP, (whole, output?: string, ofOutput?: string, tag?: string, ofTag?: string) => {
    const [opening, rest] = [output ?? tag, ofOutput ?? ofTag]
    if (rest === undefined || /^\s*[<%.]/.test(rest)) return whole
    return opening + rest.replace(STRING_OR_BRACES, (found, inner?: string) => inner ?? found.replaceAll('\\', '\\\\'))
  })
}
