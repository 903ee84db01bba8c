// Reads the icon sets that src/markdown/icon-sets.ts draws from.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const material = createRequire(import.meta.url)('@mdi/js')

/** A drawing is a width, a height and paths. A name has no hyphens, since @mdi/js does not say where they stand. */
export function readFilledIcons() {
  const octicons = readFolder('@primer/octicons/build/svg').map(([name, drawing]) => [name.slice(0, -2), drawing])
  return {
    material: new Map(Object.entries(material).map(([name, path]) => [name.slice(3).toLowerCase(), `24 24 ${path}`])),
    // One size of each: that of 16 pixels, where there is one.
    octicons: new Map(octicons.sort(([, a], [, b]) => Number(a.startsWith('16 ')) - Number(b.startsWith('16 ')))),
    brands: new Map(readFolder('@fortawesome/fontawesome-free/svgs/brands')),
    solid: new Map(readFolder('@fortawesome/fontawesome-free/svgs/solid')),
  }
}

function readFolder(folder) {
  return readdirSync(`node_modules/${folder}`)
    .sort()
    .map((file) => {
      const svg = readFileSync(`node_modules/${folder}/${file}`, 'utf8')
      const paths = [...svg.matchAll(/ d="([^"]*)"/g)].map(([, path]) => path)
      return [file.replace(/-|\.svg$/g, ''), `${/viewBox="0 0 ([^"]*)"/.exec(svg)[1]} ${paths.join('|')}`]
    })
}
