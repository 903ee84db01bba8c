const STRING = /^(?:"([^"\\]*)"|'([^'\\]*)'|`([^`\\$]*)`)$/
const ASSET = /^(?:require|useBaseUrl|withBase)\(([^()]*)\)(?:\.default)?$/
const DECLARATION = /\s*["']?([\w-]+)["']?\s*:\s*("[^"]*"|'[^']*'|-?[\d.]+)\s*(?:,|$)/y
const UNITLESS = /^(?:flex(?:Grow|Shrink)?|fontWeight|lineHeight|opacity|order|zIndex|zoom)$/

/** The value of a JSX expression that takes no running: a string, a number, or the path of an imported file. */
export function literalOf(expression: string, imports?: Map<string, string>): string | undefined {
  const asset = ASSET.exec(expression)?.[1]?.trim()
  const [, double, single, template] = STRING.exec(asset ?? expression) ?? []
  const literal = double ?? single ?? template
  const path = asset ? literal : imports?.get(expression.replace(/\.src$/, ''))
  return path ?? literal ?? /^(?:-?[\d.]+|true|false)$/.exec(expression)?.[0]
}

/** JSX's `{ marginTop: 4 }` as CSS, if it has only literal values. */
export function cssOf(expression: string): string | undefined {
  if (!expression.startsWith('{') || !expression.endsWith('}')) return literalOf(expression)
  const body = expression.slice(1, -1).trim()
  const declarations: string[] = []
  for (DECLARATION.lastIndex = 0; DECLARATION.lastIndex < body.length;) {
    const [, name, value = ''] = DECLARATION.exec(body) ?? []
    if (!name) return undefined
    const css = /^["']/.test(value) ? value.slice(1, -1) : value + (UNITLESS.test(name) ? '' : 'px')
    declarations.push(`${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}: ${css}`)
  }
  return declarations.join('; ')
}
