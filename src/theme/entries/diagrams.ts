// Draws a page's Mermaid diagrams, in any layout. One that cannot be drawn stays as its source.
import type { Mermaid, MermaidConfig } from 'mermaid'
import { all, element } from '../scripts/page.js'

const root = document.documentElement
const systemIsDark = matchMedia('(prefers-color-scheme: dark)')
const diagrams = all('pre.mermaid').map((pre) => ({ pre, source: pre.textContent }))
let drawnDark: boolean | undefined
let count = 0

/** A site's own layout may be light whatever the system is, so the text's colour has the last word. */
function isDark(): boolean {
  const [red = 0, green = 0, blue = 0] =
    getComputedStyle(document.body)
      .color.match(/[\d.]+/g)
      ?.map(Number) ?? []
  return red + green + blue > 384
}

function configFor(darkMode: boolean): MermaidConfig {
  const [background, fill, border, line, text] = darkMode
    ? ['#0e1217', '#1e252f', '#66717f', '#9aa5b3', '#eef1f5']
    : ['#ffffff', '#f1f4f7', '#8b95a1', '#576270', '#151a21']
  const { fontFamily } = getComputedStyle(document.body)
  return {
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    theme: darkMode ? 'dark' : 'default',
    fontFamily,
    themeVariables: {
      fontFamily,
      fontSize: '15px',
      mainBkg: fill,
      nodeBorder: border,
      actorBkg: fill,
      actorBorder: border,
      actorLineColor: border,
      lineColor: line,
      textColor: text,
      edgeLabelBackground: background,
      clusterBkg: background,
      clusterBorder: border,
    },
  }
}

async function draw(mermaid: Mermaid): Promise<void> {
  if (drawnDark === isDark()) return
  mermaid.initialize(configFor((drawnDark = isDark())))
  for (const { pre, source } of diagrams) {
    try {
      // The id goes into selectors as it is, so it cannot have our colon. No heading's has capitals.
      pre.innerHTML = (await mermaid.render(`Diagram${++count}`, source)).svg
      pre.dataset.drawn = ''
    } catch (error) {
      console.warn('A Mermaid diagram could not be drawn.', error)
    }
  }
}

const library = element('script', { src: all('script[data-mermaid]')[0]?.dataset.mermaid ?? '' })
library.addEventListener('load', () => {
  const { mermaid } = window as unknown as { mermaid: Mermaid }
  let drawing = draw(mermaid)
  const redraw = (): void => void (drawing = drawing.then(() => draw(mermaid)))
  new MutationObserver(redraw).observe(root, { attributeFilter: ['data-theme', 'class'] })
  systemIsDark.addEventListener('change', redraw)
})
document.head.append(library)
