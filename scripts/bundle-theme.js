// Writes dist/theme/ from src/theme/. Run it alone to see a change to the theme without bundling the rest.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { readFilledIcons } from './icon-sets.js'

const COPIED_PACKAGES = [
  '@fortawesome/fontawesome-free',
  '@knadh/oat',
  '@mdi/js',
  '@primer/octicons',
  'lucide-static',
  'mermaid',
  'temml',
]
/** These are loaded as classic scripts, whose top-level names would be global. */
const CLASSIC_SCRIPTS = ['theme.ts', 'foundation.ts']

/** Returns the licence notices of the packages whose files it took. */
export async function bundleTheme() {
  rmSync('dist/theme', { recursive: true, force: true })
  for (const folder of ['layouts', 'partials', 'shortcodes', 'generated', 'schemas', 'strings', 'starter']) {
    if (existsSync(`src/theme/${folder}`)) cpSync(`src/theme/${folder}`, `dist/theme/${folder}`, { recursive: true })
  }
  const icons = readIcons()
  mkdirSync('dist/theme/icons')
  for (const [set, drawings] of Object.entries({ lucide: icons, ...readFilledIcons() })) {
    writeFileSync(`dist/theme/icons/${set}.txt`, [...drawings].map(([name, shapes]) => `${name} ${shapes}\n`).join(''))
  }

  const modules = readdirSync('src/theme/entries').filter((file) => !CLASSIC_SCRIPTS.includes(file))
  await Promise.all([bundle(CLASSIC_SCRIPTS, 'iife', icons), bundle(modules, 'esm', icons)])
  cpSync('node_modules/mermaid/dist/mermaid.min.js', 'dist/theme/assets/mermaid.js')
  return COPIED_PACKAGES.map((name) => `${name}\n${licenceOf(`node_modules/${name}`)}`)
}

function licenceOf(folder) {
  return readFileSync(`${folder}/${readdirSync(folder).find((file) => file.startsWith('LICENSE'))}`, 'utf8')
}

function bundle(files, format, icons) {
  return build({
    entryPoints: files.map((file) => `src/theme/entries/${file}`),
    outdir: 'dist/theme/assets',
    bundle: true,
    minify: true,
    format,
    // The first with light-dark(), which Oat needs.
    target: ['chrome123', 'firefox120', 'safari17.5'],
    loader: { '.woff2': 'dataurl' },
    plugins: [iconUrls(icons)],
  })
}

/** The shapes of each icon on a grid of 24, by name. Lucide has no brands, so GitHub's mark is GitHub's own. */
function readIcons() {
  const shapesOf = (file) =>
    /<svg[^>]*>(.*)<\/svg>/s
      .exec(readFileSync(`node_modules/${file}`, 'utf8'))[1]
      .replace(/\s+/g, ' ')
      .replace(/ ?(<|\/>) ?/g, '$1')
  const names = readdirSync('node_modules/lucide-static/icons').map((file) => file.replace('.svg', ''))
  const github = shapesOf('@primer/octicons/build/svg/mark-github-24.svg')
  return new Map([
    ...names.sort().map((name) => [name, shapesOf(`lucide-static/icons/${name}.svg`)]),
    ['github', `<g fill="currentColor" stroke="none">${github}</g>`],
  ])
}

/** Lets a style sheet say `url(icon:search)`. */
function iconUrls(icons) {
  const opening =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="2" ' +
    'stroke-linecap="round" stroke-linejoin="round">'
  return {
    name: 'icons',
    setup({ onResolve }) {
      onResolve({ filter: /^icon:/ }, ({ path }) => {
        const shapes = icons.get(path.replace('icon:', ''))
        if (!shapes) throw new Error(`there is no ${path}`)
        const svg = `${opening}${shapes}</svg>`.replaceAll('"', "'").replaceAll('#', '%23')
        return { path: `data:image/svg+xml,${svg}`, external: true }
      })
    },
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundleTheme()
