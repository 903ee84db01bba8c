import { refractor } from 'refractor/core'

export interface PrismToken {
  type: string
  alias?: string | string[]
  content: TokenStream
}
export type TokenStream = string | PrismToken | TokenStream[]

export type PrismGrammar = Record<string, unknown>

export interface Rule {
  pattern: RegExp
  inside?: PrismGrammar
  lookbehind?: boolean
  greedy?: boolean
  alias?: string | string[]
}

/** Adds one grammar, and those it builds on, to a Prism. Refractor ships each of Prism's in this form. */
export type Syntax = (prism: never) => void

interface Tokenizing {
  code: string
  language: string
  grammar: PrismGrammar
  tokens: TokenStream
}
type Hook = (tokenizing: Tokenizing) => void

/** The parts of Prism that keep no state. */
interface Core {
  Token: unknown
  util: { clone: (grammar: unknown) => PrismGrammar }
  tokenize: (code: string, grammar: PrismGrammar) => (string | PrismToken)[]
  languages: { DFS: (root: PrismGrammar, visit: (this: PrismGrammar, key: string, value: unknown) => void) => void }
}
const core = refractor as unknown as Core

/**
 * A Prism of one's own. Grammars patch each other as they are added, so a shared Prism would colour a block by what
 * had been loaded before it. Prism has no such constructor: this is the part of its interface that grammars call.
 */
export class Prism {
  readonly Token = core.Token
  readonly util = core.util
  readonly tokenize = (code: string, grammar: PrismGrammar): TokenStream => core.tokenize(code, this.#settle(grammar))
  readonly #settled = new WeakMap<PrismGrammar, PrismGrammar>()
  readonly #registered = new Set<Syntax>()
  readonly #hooks = new Map<string, Hook[]>()

  readonly hooks = {
    add: (name: string, hook: Hook): void => void this.#hooks.set(name, [...(this.#hooks.get(name) ?? []), hook]),
    run: (name: string, tokenizing: Tokenizing): void => this.#hooks.get(name)?.forEach((hook) => hook(tokenizing)),
  }

  readonly languages: PrismGrammar = {
    extend: (base: string, rules: PrismGrammar): PrismGrammar => this.extend(base, rules),
    insertBefore: (name: string, before: string, rules: PrismGrammar, parent?: PrismGrammar): PrismGrammar =>
      this.insertBefore(name, before, rules, parent),
  }

  register(syntax: Syntax): void {
    if (this.#registered.has(syntax)) return
    this.#registered.add(syntax)
    syntax(this as never)
  }

  extend(base: string, rules: PrismGrammar): PrismGrammar {
    return Object.assign(core.util.clone(this.languages[base]), rules)
  }

  /** Rules apply in the order of their keys, so the grammar is made anew and replaced wherever it is referred to. */
  insertBefore(name: string, before: string, rules: PrismGrammar, parent = this.languages): PrismGrammar {
    const old = parent[name] as PrismGrammar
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
    const tokenizing: Tokenizing = { code, language, grammar: this.languages[language] as PrismGrammar, tokens: [] }
    this.hooks.run('before-tokenize', tokenizing)
    tokenizing.tokens = this.tokenize(tokenizing.code, tokenizing.grammar)
    this.hooks.run('after-tokenize', tokenizing)
    return tokenizing.tokens
  }

  /**
   * A copy that Prism will not change. It merges a grammar's `rest` in place at first use, which lets one block
   * affect the next. Rules that all have one shape also run faster.
   */
  #settle(grammar: PrismGrammar): PrismGrammar {
    const known = this.#settled.get(grammar)
    if (known) return known
    const settled: PrismGrammar = {}
    this.#settled.set(grammar, settled)
    for (const [type, rules] of Object.entries({ ...grammar, ...(grammar.rest as PrismGrammar | undefined) })) {
      if (type === 'rest' || !rules) continue
      settled[type] = ([rules].flat() as (Rule | RegExp)[]).map((written) => {
        const {
          pattern,
          inside,
          lookbehind = false,
          greedy = false,
          alias,
        }: Rule = written instanceof RegExp ? { pattern: written } : written
        return { pattern, inside: inside && this.#settle(inside), lookbehind, greedy, alias }
      })
    }
    return settled
  }
}
