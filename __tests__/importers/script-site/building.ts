import { compileDocs } from '../../support/compile.js'

const OUTLINE = `{{ define "entries" }}{{ range . }}[{{ .Title }}{{ template "entries" .Children }}]{{ end }}{{ end -}}
name={{ .SiteName }}|logo={{ .LogoURL }}|lang={{ .Lang }}|repo={{ .RepoURL }}|sidebar={{ template "entries" .NavTree }}
{{- "" }}|next={{ with .Next }}{{ .URL }}{{ end }}|top={{ range .TopNav }}[{{ .Title }} {{ .Href }}]{{ end }}
{{- "" }}|more={{ range .TopNavMore }}[{{ .Title }}]{{ end }}
{{- "" }}|versions={{ range .Versions }}[{{ .Title }} {{ .URL }}{{ if .Current }} *{{ end }}]{{ end }}|body={{ .Content }}`

/** Builds a site under a layout that prints what surrounds each page. `at(url)` gives those parts by name. */
export async function buildOutline(files, sourceDir = 'docs', options = {}) {
  const layouts = { 'docs/_layout.html': null, [`${sourceDir}/_layout.html`]: OUTLINE }
  const built = await compileDocs({ ...layouts, ...files }, { sourceDir, basePath: '', ...options })
  const at = (url) =>
    Object.fromEntries(
      built
        .read(url)
        .split('|')
        .map((part) => part.trim().split(/=(.*)/s, 2)),
    )
  const redirectOf = (url) => /url=([^"]*)/.exec(built.read(url))?.[1]
  return { ...built, at, redirectOf }
}

/** A page for each path, titled by its last name. */
export const pagesIn = (folder, ...paths) =>
  Object.fromEntries(paths.map((path) => [`${folder}/${path}.md`, `---\ntitle: ${path.split('/').at(-1)}\n---\n`]))

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>'
