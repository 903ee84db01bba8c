import { compileDocs } from '../../support/compile.js'

const NAV =
  '{{ define "n" }}{{ range . }}{{ .Title }}{{ with .Children }}({{ template "n" . }}){{ end }};{{ end }}{{ end }}'

/** A site with this config, and these files in its docs folder. */
export function compileMkdocs(yaml, docs = {}, options = {}) {
  const inDocs = Object.entries({ 'index.md': '# Home', ...docs }).map(([path, text]) => [
    `docs/${path}`.replace('docs/../', ''),
    text,
  ])
  return compileDocs({ 'mkdocs.yml': yaml, ...Object.fromEntries(inDocs) }, options)
}

/** The navigation as `Title(Child;);`. A list of names gives pages without titles. */
export async function navOf(yaml, names, others = {}) {
  const pages = Object.fromEntries(names.split(' ').map((name) => [`${name}.md`, '']))
  const built = await compileMkdocs(yaml, { ...pages, ...others, '_layout.html': `${NAV}{{ template "n" .NavTree }}` })
  return [built.read('/'), ...built.problems].join('\n')
}

export const wordsOf = (html) =>
  html
    .replace(/<title>.*?<\/title>|<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
