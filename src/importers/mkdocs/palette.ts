import { colord } from 'colord'
import type { Setting } from '../setting.js'

/** Material's primary colours. Its white, black and greys make no accent. */
const COLOURS = new Map(
  Object.entries({
    red: '#ef5552',
    pink: '#e92063',
    purple: '#ab47bd',
    'deep-purple': '#7e56c2',
    indigo: '#4051b5',
    blue: '#2094f3',
    'light-blue': '#02a6f2',
    cyan: '#00bdd6',
    teal: '#009485',
    green: '#4cae4f',
    'light-green': '#8bc34b',
    lime: '#cbdc38',
    yellow: '#ffec3d',
    amber: '#ffc105',
    orange: '#ffa724',
    'deep-orange': '#ff6e42',
    brown: '#795649',
    'blue-grey': '#546d78',
  }),
)
const NEUTRALS = new Map(Object.entries({ white: '#ffffff', black: '#14151a', grey: '#757575' }))
const LEAST_SATURATION = 12

export interface Palette {
  /** That of Material's header. */
  primary: string
  accent: string | undefined
}

/** The colours of the light scheme: those that the site's stylesheets set, else those that the palette names. */
export function readPalette(palette: Setting, css: string): Palette {
  const schemes = [palette, ...palette.list].filter((scheme) => scheme.get('primary').text ?? scheme.get('accent').text)
  const light = schemes.find((scheme) => scheme.get('scheme').text !== 'slate') ?? schemes[0]
  const colourOf = (role: 'primary' | 'accent'): string | undefined => {
    const name = light?.get(role).text?.toLowerCase().replace(' ', '-') ?? ''
    return variable(css, `--md-${role}-fg-color`) ?? COLOURS.get(name) ?? NEUTRALS.get(name)
  }
  const primary = colourOf('primary') ?? COLOURS.get('indigo')!
  const isVivid = (colour?: string): boolean => {
    const { s = 0, l = 0 } = colour ? colord(colour).toHsl() : {}
    return s > LEAST_SATURATION && l > 15 && l < 90
  }
  return { primary, accent: [variable(css, '--md-typeset-a-color'), primary, colourOf('accent')].find(isVivid) }
}

function variable(css: string, name: string, hops = 3): string | undefined {
  const value = new RegExp(`${name}\\s*:\\s*([^;}!]{1,100})`).exec(css)?.[1]?.trim() ?? ''
  const other = /^var\((--[\w-]+)/.exec(value)?.[1]
  if (other) return hops > 0 ? variable(css, other, hops - 1) : undefined
  return colord(value).isValid() ? colord(value).alpha(1).toHex() : undefined
}

/** Whether a logo would be lost on white, as far as its name or the colours of its SVG tell. */
export function isPaleLogo(path: string, svg: string): boolean {
  const written = svg.match(/(?<=(?:fill|stroke|stop-color) ?(?:=["']|: ?))(?:#\w+|white|black|rgb[^)]{0,30}\))/g) ?? []
  const isPale = (colour: string): boolean => colour === 'white' || colord(colour).brightness() > 0.8
  return /white[^/]*$/i.test(path) || (written.length > 0 && written.every(isPale))
}
