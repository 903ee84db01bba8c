import { refractor } from 'refractor/core'

export interface Token {
  type: string
  alias?: string | string[]
  content: TokenStream
}
export type TokenStream = string | Token | (string | Token)[]

export type Grammar = Record<string, unknown>

/** Adds one grammar, and those it builds on, to a Prism. Refractor ships each of Prism's in this form. */
export type Syntax = (prism: never) => void

interface Tokenizing {
  code: string
  language: string
  grammar: Grammar
  tokens: TokenStream
}
type Hook = (tokenizing: Tokenizing) => void

/** The parts of Prism that keep no state. */
interface Core {
  Token: unknown
  util: { clone: (grammar: unknown) => Grammar }
  tokenize: (code: string, grammar: Grammar) => (string | Token)[]
  languages: { DFS: (root: Grammar, visit: (this: Grammar, key: string, value: unknown) => void) => void }
}
const core = refractor as unknown as Core

/**
 * A Prism of one's own. Grammars patch each other as they are added, so a shared Prism would colour a block by what
 * had been loaded before it. Prism has no such constructor: this is the part of its interface that grammars call.
 */
export class Prism {
  readonly Token = core.Token
  readonly util = core.util
  readonly tokenize = core.tokenize
  readonly #registered = new Set<Syntax>()
  readonly #hooks = new Map<string, Hook[]>()

  readonly hooks = {
    add: (name: string, hook: Hook): void => void this.#hooks.set(name, [...(this.#hooks.get(name) ?? []), hook]),
    run: (name: string, tokenizing: Tokenizing): void => this.#hooks.get(name)?.forEach((hook) => hook(tokenizing)),
  }

  readonly languages: Grammar = {
    extend: (base: string, rules: Grammar): Grammar => this.extend(base, rules),
    insertBefore: (name: string, before: string, rules: Grammar, parent?: Grammar): Grammar =>
      this.insertBefore(name, before, rules, parent),
  }

  register(syntax: Syntax): void {
    if (this.#registered.has(syntax)) return
    this.#registered.add(syntax)
    syntax(this as never)
  }

  extend(base: string, rules: Grammar): Grammar {
    return Object.assign(core.util.clone(this.languages[base]), rules)
  }

  /** Rules apply in the order of their keys, so the grammar is made anew and replaced wherever it is referred to. */
  insertBefore(name: string, before: string, rules: Grammar, parent = this.languages): Grammar {
    const old = parent[name] as Grammar
    const grammar = Object.fromEntries(
      Object.entries(old).flatMap((rule) => [
        ...(rule[0] === before ? Object.entries(rules) : []),
        ...(Object.hasOwn(rules, rule[0]) ? [] : [rule]),
      ]),
    )
    parent[name] = grammar
    core.languages.DFS(this.languages, function (key, value) {
      if (value === old && key !== name) this[key] = grammar
    })
    return grammar
  }

  tokensOf(code: string, language: string): TokenStream {
    const tokenizing: Tokenizing = { code, language, grammar: this.languages[language] as Grammar, tokens: [] }
    this.hooks.run('before-tokenize', tokenizing)
    tokenizing.tokens = core.tokenize(tokenizing.code, tokenizing.grammar)
    this.hooks.run('after-tokenize', tokenizing)
    return tokenizing.tokens
  }
}
