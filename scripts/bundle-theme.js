// Writes dist/theme/ from src/theme/. Run it alone to see a change to the theme without bundling the rest.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const COPIED_PACKAGES = ['@knadh/oat', 'lucide-static', 'mermaid']

/** Returns the licence notices of the packages whose files it took. */
export async function bundleTheme() {
  rmSync('dist/theme', { recursive: true, force: true })
  for (const folder of ['layouts', 'partials', 'shortcodes', 'generated', 'schemas', 'strings', 'starter']) {
    if (existsSync(`src/theme/${folder}`)) cpSync(`src/theme/${folder}`, `dist/theme/${folder}`, { recursive: true })
  }
  await build({
    entryPoints: readdirSync('src/theme/entries').map((file) => `src/theme/entries/${file}`),
    outdir: 'dist/theme/assets',
    bundle: true,
    minify: true,
    format: 'esm',
    target: ['chrome111', 'firefox115', 'safari16.4'],
  })
  cpSync('node_modules/mermaid/dist/mermaid.min.js', 'dist/theme/assets/mermaid.js')
  return COPIED_PACKAGES.map((name) => `${name}\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundleTheme()
