// Each contender is set up in a folder of its own, and is then a command that writes that folder's `out`.
// The peers highlight code but have a bare layout, with no navigation and no search: they are the floor.
import { execSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { writeCorpus } from './corpus.js'

export const CLI = resolve('dist/cli.js')
const BUILD = [process.execPath, CLI, 'build', 'docs', 'out', '--site-url', 'https://example.com', '--quiet']

export function writeFiles(folder, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), content)
  }
}

/** Installs a Debian package if its command is missing and we may; else says what to install. */
export function requireCommand(command, argument, packages = command) {
  if (spawnSync(command, [argument]).status === 0) return
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version'))
    throw new Error(`The benchmark needs "${command}" on the PATH.`)
  execSync(`apt-get update && apt-get install -y ${packages}`, { stdio: ['ignore', 'ignore', 'inherit'] })
}

export function ours(folder, pages, shape) {
  writeCorpus(join(folder, 'docs'), pages, shape)
  return { folder, command: BUILD }
}

/** We and Material for MkDocs, on a copy of the same docs with the same plain mkdocs.yml. Both make a whole site. */
export function oursAndMaterial(folder, docs) {
  requireCommand('mkdocs', '--version', 'mkdocs mkdocs-material')
  cpSync(docs, join(folder, 'docs'), { recursive: true })
  writeFiles(folder, {
    'mkdocs.yml': 'site_name: Bench\ntheme: material\nmarkdown_extensions: [codehilite, fenced_code, tables]\n',
  })
  return [BUILD, ['mkdocs', 'build', '--quiet', '--site-dir', 'out']].map((command) => ({ folder, command }))
}

export function hugo(folder, pages) {
  requireCommand('hugo', 'version')
  writeCorpus(join(folder, 'content'), pages)
  renameSync(join(folder, 'content/index.md'), join(folder, 'content/_index.md'))
  const layout = '<!doctype html><title>{{ .Title }}</title>{{ .TableOfContents }}{{ .Content }}\n'
  writeFiles(folder, {
    'layouts/_default/single.html': layout,
    'layouts/_default/list.html': layout,
    'config.toml': 'baseURL = "/"\ndisableKinds = ["taxonomy", "term"]\n[markup.highlight]\nnoClasses = false\n',
  })
  return { folder, command: ['hugo', '--quiet', '--destination', 'out'] }
}

export function eleventy(folder, pages) {
  writeCorpus(join(folder, 'src'), pages)
  writeFiles(folder, {
    'package.json': '{ "type": "module" }',
    'src/_includes/page.njk': '<!doctype html><title>{{ title }}</title>{{ content | safe }}\n',
    'eleventy.config.js': `import highlight from '@11ty/eleventy-plugin-syntaxhighlight'
export default (site) => {
  site.addPlugin(highlight)
  site.addGlobalData('layout', 'page.njk')
  return { dir: { input: 'src', output: 'out' }, markdownTemplateEngine: false }
}`,
  })
  execSync('npm install @11ty/eleventy@3 @11ty/eleventy-plugin-syntaxhighlight@5', { cwd: folder, stdio: 'ignore' })
  return { folder, command: [process.execPath, 'node_modules/.bin/eleventy', '--quiet'] }
}

/** With its default theme and a sidebar of every page, for what a reader sees rather than for build time. */
export function vitepress(folder, pages) {
  writeCorpus(join(folder, 'docs'), pages)
  writeFiles(folder, {
    'package.json': '{ "type": "module" }',
    'docs/.vitepress/config.js': `import { readdirSync } from 'node:fs'
const files = readdirSync('docs', { recursive: true }).filter((file) => /^area.*\\.md$/.test(file))
const sidebar = files.map((file) => ({ text: file, link: '/' + file }))
export default { outDir: '../out', themeConfig: { sidebar, search: { provider: 'local' } } }`,
  })
  execSync('npm install vitepress@1', { cwd: folder, stdio: 'ignore' })
  return { folder, command: [process.execPath, 'node_modules/.bin/vitepress', 'build', 'docs'] }
}
