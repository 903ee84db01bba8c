import type { Context, Token } from 'liquidjs'

const LITERAL = /^(true|false|nil|null|empty|blank)$/

/**
 * Whether a `{{ }}` names a variable that its page never has, as `${{ secrets.TOKEN }}` and `{{ .Values }}` do. Liquid
 * would print nothing, and so garble a sample of another language.
 */
export function isForeign(token: Token, context: Context): boolean {
  const { input, begin, end } = token
  const text = token.getText()
  const name = /^\{\{-?\s*(\.|[a-z_][\w-]*)/i.exec(text)?.[1]
  if (name === undefined || LITERAL.test(name) || name in context.getAll()) return false
  // These count on its being empty: `{{ root }}/a.png` and `{{ size | default: 1 }}`.
  if ((input[end] === '/' && input[begin - 1] !== '$') || (name !== '.' && /\| *default:/.test(text))) return false
  return !input.includes(`assign ${name}`) && !input.includes(`capture ${name}`)
}
