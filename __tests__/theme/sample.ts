// A site with every layout and every kind of content.
import { page } from '../support/page.js'

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`
const tabs = (...names) => names.map((name) => `=== "${name}"\n    Words for ${name}.\n\n`).join('')
const WIDE = 'unbreakable_'.repeat(20)
const FILLER = 'Some words to scroll past.\n\n'.repeat(25)

const CONTENT = `# Install

A [link](#usage), \`code\`, <kbd>K</kbd>, a note[^1] and ${WIDE}. {{< badge text="New" type="tip" />}} {{< icon name="rocket" label="Fast" />}}

${tabs('Linux', 'macOS', 'Windows')}
${fence('console', '$ widget run \\\n    --fast\ndone\n$ widget stop')}
${fence('js title="a.js" showLineNumbers', `let old // [!code --]\nlet ${WIDE} // [!code ++]`)}
## Usage

| Key | Value |
| - | - |
| ${WIDE} | <a id="one">1</a> |

${['note', 'tip', 'important', 'warning', 'caution', 'details'].map((kind) => `::: ${kind}\nA [\`link\`](#usage).\n:::\n\n`).join('')}
{{< steps >}}
1. First
2. Second
{{< /steps >}}

{{< cards >}}
{{< card title="Home" icon="house" link="/" >}}Words{{< /card >}}
{{< /cards >}}

{{< form />}}

${tabs('Windows', 'macOS')}    ### Deep

![Day](/_static/a.svg#only-light) ![Night](/_static/a.svg#only-dark)

## Search

${FILLER}
## Last

[^1]: Small print.
`

const post = (day) =>
  page(
    `title: Post ${day}\ndate: 2026-03-${day}\nauthor: The team\ntags: [news]\ncover: /_static/a.svg`,
    'Words.\n\n## Part',
  )

export const SAMPLE = {
  'docs/config.toml': `site_name = "Widget with rather a long name"
footer_text = "A [footer](/)"
current_version = "v2"
versions = [{ title = "v2", url = "/widget/" }, { title = "v1", url = "/widget/info/" }]
links = [{ title = "Code", url = "https://example.com", icon = "github" }]
topnav_more = [{ title = "About", url = "/info/" }]
sections = [{ source = "blog", type = "blog", title = "Blog" }]
form = { action = "https://example.com/form" }
languages = { ar = { label = "العربية", theme = { accent = "#ffd500" } } }
`,
  'docs/_static/a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="90"/>',
  'docs/index.md': page(`layout: home
hero: { title: Widget, subtitle: Small, image: _static/a.svg, actions: [{ text: Start, link: /guide/install/ }, { text: About, link: /info/ }] }
features: [{ icon: rocket, title: Fast, description: Very, link: /info/ }]`),
  'docs/guide/index.md': page('layout: overview', '# Guide'),
  'docs/guide/install.md': page('description: How to install.\nicon: download', CONTENT),
  'docs/guide/diagram.md': `# Diagram\n\n${fence('mermaid', 'graph LR\n  Source --> Sink')}${fence('mermaid', 'not a diagram')}`,
  'docs/guide/oat.md':
    '<ot-tabs>\n<div role="tablist"><button role="tab">One</button><button role="tab">Two</button></div>' +
    '<div role="tabpanel">First</div><div role="tabpanel">Second</div></ot-tabs>',
  ...Object.fromEntries(
    ['minimal', 'wide', 'info', 'landing'].map((name) => [
      `docs/${name}.md`,
      page(`layout: ${name}`, `# Layout ${name}\n\nWords.\n\n## Part\n\n${fence('js', WIDE)}`),
    ]),
  ),
  ...Object.fromEntries(Array.from({ length: 11 }, (_, at) => [`docs/blog/p${at}.md`, post(10 + at)])),
  'docs/ar/info.md': '# مرحبا\n\nنص',
}
