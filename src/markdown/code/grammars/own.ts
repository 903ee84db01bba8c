// The grammars that Prism lacks, and changes to those of its own that read badly in docs.
import prismBash from 'refractor/bash'
import prismCss from 'refractor/css'
import javascript from 'refractor/javascript'
import jsx from 'refractor/jsx'
import prismMarkup from 'refractor/markup'
import typescript from 'refractor/typescript'
import prismYaml from 'refractor/yaml'
import type { PrismGrammar, Prism, Rule } from '../prism.js'

interface MarkupTag extends Rule {
  addInlined: (element: string, language: string) => void
  addAttribute: (name: string, language: string) => void
}

const SHELL_KEYWORDS = 'case|do|done|elif|else|esac|export|fi|for|function|if|local|return|select|then|until|while'
const HASH_COMMENT = { pattern: /(?<!\S)#.*/, greedy: true }
const STRING = { pattern: /"(?:\\.|[^"\\\n])*"/, greedy: true }

/** Prism knows commands from a list, and so colours `install` in `uv pip install` but not `uv`. This goes by place. */
export function bash(prism: Prism): void {
  prism.register(prismBash)
  const start = String.raw`(?<![\w./~-])(?<=(?:^|(?<!\\)\n|[|;&(]|\b(?:sudo|then|do|else|elif|if|while) )[ \t]{0,40})`
  const firstWord = (word: string): Rule => ({ pattern: new RegExp(`${start}(?:${word})(?![^\\s;|&)])`), greedy: true })
  Object.assign(prism.languages.bash as PrismGrammar, {
    parameter: { pattern: /(?<=\s)--?[a-z][\w-]*/i, greedy: true },
    function: firstWord(String.raw`(?!(?:${SHELL_KEYWORDS})(?![\w-]))[A-Za-z_./~][\w./+-]*`),
    keyword: [firstWord(SHELL_KEYWORDS), { pattern: /\bin\b(?<=\b(?:for|case|select) \S{1,80} in)/, greedy: true }],
    builtin: undefined,
    boolean: undefined,
    number: undefined,
  })
}

/** Values without quotes are strings too. */
export function yaml(prism: Prism): void {
  prism.register(prismYaml)
  prism.insertBefore('yaml', 'punctuation', {
    unquoted: { pattern: /(^ *[:-] +)[^\s[\]{},|>&*!](?:.*(?:\}\}|[^\s,\]}]))?/m, lookbehind: true, alias: 'string' },
  })
}

export function css(prism: Prism): void {
  prism.register(prismCss)
  prism.insertBefore('css', 'punctuation', { number: /#[\da-f]{3,8}\b|(?<![\w.-])-?\.?\d[\d.]*[a-z%]*/i })
}

export function xml(prism: Prism): void {
  prism.register(prismMarkup)
}

/** CSS and JavaScript add themselves to HTML if it is there before them. */
export function markup(prism: Prism): void {
  for (const syntax of [prismMarkup, css, javascript]) prism.register(syntax)
}

function typedMarkup(prism: Prism): MarkupTag {
  for (const syntax of [markup, typescript]) prism.register(syntax)
  const { tag } = prism.languages.markup as { tag: MarkupTag }
  tag.addInlined('script', 'typescript')
  return tag
}

export function vue(prism: Prism): void {
  typedMarkup(prism).addAttribute(String.raw`(?:v-|[:@#])[\w:.-]+`, 'typescript')
  prism.languages.vue = prism.extend('markup', {
    interpolation: { pattern: /\{\{[^{}]*\}\}/, inside: prism.languages.typescript },
  })
}

export function svelte(prism: Prism): void {
  typedMarkup(prism)
  prism.register(jsx)
  prism.languages.svelte = prism.extend('markup', {
    tag: (prism.languages.jsx as PrismGrammar).tag,
    interpolation: {
      pattern: /\{[^{}]*\}/,
      inside: { block: { pattern: /(?<=^\{)[#:/@]\w+/, alias: 'keyword' }, rest: prism.languages.typescript },
    },
  })
}

export function astro(prism: Prism): void {
  prism.register(svelte)
  const inside = { fence: { pattern: /^---|---$/, alias: 'comment' }, rest: prism.languages.typescript }
  prism.languages.astro = {
    setup: { pattern: /^---\n[^]*?\n---/, inside },
    ...(prism.languages.svelte as PrismGrammar),
  }
}

export function go_template(prism: Prism): void {
  prism.languages['go-template'] = {
    interpolation: {
      pattern: /\{\{(?:[^{}]|\{(?!\{)|\}(?!\}))*\}\}/,
      greedy: true,
      inside: {
        comment: /\/\*[^]*\*\//,
        string: [STRING, /`[^`]*`/],
        'interpolation-punctuation': /^\{\{-?|-?\}\}$/,
        variable: /\$\w*/,
        property: /\.\w*/,
        keyword: /\b(?:block|break|continue|define|else|end|if|range|template|with)\b/,
        boolean: /\b(?:false|nil|true)\b/,
        number: /\b\d+\b/,
        function: /\w+/,
      },
    },
  }
}

export function go_html_template(prism: Prism): void {
  for (const syntax of [prismMarkup, go_template]) prism.register(syntax)
  const actions = prism.languages['go-template'] as PrismGrammar
  const tag = (prism.languages.markup as { tag: { inside: { 'attr-value': Rule } } }).tag
  tag.inside['attr-value'].inside = { ...actions, ...tag.inside['attr-value'].inside }
  prism.languages['go-html-template'] = prism.extend('markup', actions)
}

export function dotenv(prism: Prism): void {
  prism.languages.dotenv = {
    string: { pattern: /(?<==)(?:"(?:\\.|[^"\\])*"|'[^']*'|[^\s#]\S*(?: +[^\s#]\S*)*)/, greedy: true },
    comment: HASH_COMMENT,
    keyword: /^export\b/m,
    property: /(?<![\w.-])[\w.-]+(?= ?=)/,
  }
}

export function requirements(prism: Prism): void {
  prism.languages.requirements = {
    comment: HASH_COMMENT,
    string: [STRING, /'[^'\n]*'/],
    'attr-name': /(?<!\S)--?[a-z][\w-]*/,
    key: { pattern: /^\w[\w.-]*(?![\w.:+-])/m, greedy: true },
    number: /(?<=[=<>] ?)\d[\w.*+!]*/,
    operator: /[=~!<>]=+|[<>]/,
  }
}

export function prisma(prism: Prism): void {
  prism.languages.prisma = {
    comment: { pattern: /\/\/.*/, greedy: true },
    string: STRING,
    keyword: /^(?:datasource|enum|generator|model|type|view)\b/m,
    annotation: /@@?[\w.]+/,
    function: /\b\w+(?=\()/,
    boolean: /\b(?:false|null|true)\b/,
    'class-name': /\b[A-Z]\w*/,
    number: /\b\d+\b/,
  }
}
