import { colord, extend } from 'colord'
import a11y from 'colord/plugins/a11y'

extend([a11y])

export const DEFAULT_ACCENT = '#086f78'

// The page's backgrounds, as in styles/tokens.css. The contrast has room above 4.5 for tinted surfaces, such as a
// callout or the sidebar's current entry.
const SCHEMES = {
  light: { background: '#ffffff', contrast: 5.8, step: -0.5 },
  dark: { background: '#0e1217', contrast: 8, step: 0.5 },
}

/** The nearest colour of the same hue that can be read as text in a scheme. */
export function readableAccent(accent: string, scheme: keyof typeof SCHEMES): string {
  const { background, contrast, step } = SCHEMES[scheme]
  const hsl = colord(accent).toHsl()
  let colour = colord(accent).toHex()
  for (let { l } = hsl; colord(colour).contrast(background) < contrast; l += step)
    colour = colord({ ...hsl, l }).toHex()
  return colour
}

export function accentCss(accent: string): string {
  return `:root { --primary: light-dark(${readableAccent(accent, 'light')}, ${readableAccent(accent, 'dark')}) }\n`
}

/** A tile behind a logo that was drawn for a coloured bar. */
export function logoCss(background: string | undefined): string {
  const tile = `box-sizing: content-box; padding: 0.25rem; border-radius: 0.4375rem; background: ${background}`
  return background ? `.ui-brand > :is(img, span) { ${tile} }\n` : ''
}
