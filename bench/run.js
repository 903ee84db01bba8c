// npm run bench [name...] prints each figure as a ratio to something measured in the same run.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { timeActionSteps } from './action-step.js'
import { timeClicks } from './click.js'
import { CLI, eleventy, hugo, ours, oursAndMaterial, vitepress, writeFiles } from './contenders.js'
import { timeSaves } from './dev-save.js'
import { filesIn, median, race } from './measure.js'
import { gitHubApi } from './openapi.js'
import { weigh } from './weight.js'

const ROUNDS = Number(process.env.ROUNDS ?? 7)
const FEW_ROUNDS = Math.min(ROUNDS, 3)
/** The docs folder that `material` builds. */
const DOCS = process.env.DOCS ?? 'docs'
const work = mkdtempSync(join(tmpdir(), 'docs-action-bench-'))
const place = () => mkdtempSync(join(work, 'site-'))

function report(what, ours, theirs, against, unit = 's') {
  const figure = (value) => `${value.toFixed(unit === 's' ? 3 : 0)} ${unit}`
  console.log(
    `${what.padEnd(38)}${figure(ours).padStart(9)} = ${(ours / theirs).toFixed(2).padStart(5)} × ${against} (${figure(theirs)})`,
  )
}

function reportAll(what, own, other, against) {
  report(`${what}, time`, own.seconds, other.seconds, against)
  report(`${what}, memory`, own.memory, other.memory, against, 'MB')
  report(`${what}, output`, own.output, other.output, against, 'MB')
}

const BENCHMARKS = {
  hugo: () => reportAll('1,000 pages', ...race([ours(place(), 1000), hugo(place(), 1000)], ROUNDS), 'Hugo'),

  eleventy: () => reportAll('100 pages', ...race([ours(place(), 100), eleventy(place(), 100)], ROUNDS), 'Eleventy'),

  material: () => reportAll('A docs folder', ...race(oursAndMaterial(place(), DOCS), ROUNDS), 'Material for MkDocs'),

  archive() {
    const { length } = execFileSync('git', ['archive', '--format=tar.gz', 'HEAD'], { maxBuffer: Infinity })
    console.log(`The gzipped archive of the last commit, which every job downloads, is ${(length / 1e6).toFixed(1)} MB`)
  },

  scale() {
    const sizes = [ours(place(), 1000), ours(place(), 10_000), ours(place(), 10_000, { isFlat: true })]
    const [small, large, flat] = race(sizes, FEW_ROUNDS)
    reportAll('10,000 pages', large, small, '1,000 pages')
    reportAll('10,000 in one folder', flat, small, '1,000 pages')
  },

  openapi() {
    const [api, pages] = race([gitHubApi(place()), ours(place(), 1000)], FEW_ROUNDS)
    reportAll("GitHub's REST description", api, pages, '1,000 pages')
  },

  async dev() {
    const site = ours(place(), 1000)
    const [cold] = race([site], FEW_ROUNDS)
    report('dev, one save of 1,000 pages', median(await timeSaves(site.folder, ROUNDS)), cold.seconds, 'a cold build')
  },

  rebuild() {
    const site = ours(place(), 1000)
    race([site], 1)
    const start = Date.now()
    const { status } = spawnSync(site.command[0], site.command.slice(1), { cwd: site.folder })
    if (status !== 0) throw new Error('The rebuild failed.')
    const files = filesIn(join(site.folder, 'out'))
    console.log(
      `A rebuild with nothing changed rewrote ${files.filter(({ mtimeMs }) => mtimeMs > start).length} of ${files.length} files`,
    )
  },

  asset() {
    const [plain, heavy] = [ours(place(), 100), ours(place(), 100)]
    writeFiles(heavy.folder, { 'docs/public/video.mp4': Buffer.alloc(300e6, 'video') })
    const [without, withVideo] = race([plain, heavy], FEW_ROUNDS)
    report('a 300 MB video, memory', withVideo.memory, without.memory, 'the site without it', 'MB')
  },

  redirects() {
    const [short, long] = [500, 5000].map((length) => {
      const site = ours(place(), 100)
      const target = (index) => (index + 1 < length ? `/old-${index + 1}/` : '/')
      const chain = Array.from({ length }, (_, index) => `"/old-${index}/" = "${target(index)}"\n`)
      writeFiles(site.folder, { 'docs/config.toml': `[redirects]\n${chain.join('')}` })
      return site
    })
    const [few, many] = race([short, long], FEW_ROUNDS)
    report('a chain of 5,000 redirects', many.seconds, few.seconds, 'one of 500')
  },

  version() {
    const commands = [
      [CLI, 'version'],
      ['-e', '0'],
    ].map((args) => ({ folder: work, command: [process.execPath, ...args] }))
    const [own, node] = race(commands, 3 * ROUNDS)
    report('docs-action version', own.seconds, node.seconds, 'node -e 0')
  },

  domains() {
    const all = ours(place(), 200)
    const keys = Array.from({ length: 20 }, (_, index) => `site${index}`)
    writeFiles(all.folder, {
      'docs/config.toml': keys.map((key) => `[sites.${key}]\nhostname = "${key}.example"\n`).join(''),
    })
    const [together, ...apart] = race(
      [all, ...keys.map((key) => ({ ...all, command: [...all.command, '--site', key] }))],
      1,
    )
    report(
      '20 domains of 200 pages',
      together.seconds,
      apart.reduce((sum, { seconds }) => sum + seconds, 0),
      '20 builds',
    )
  },

  async weight() {
    const site = ours(place(), 1000)
    race([site], 1)
    const { load, search } = await weigh(join(site.folder, 'out'))
    console.log(`A page loads in ${load.toFixed(0)} kB, and its first search result takes ${search.toFixed(0)} kB more`)
  },

  async click() {
    const [own, peer] = [ours(place(), 100), vitepress(place(), 100)]
    race([own, peer], 1)
    for (const rest of [300, 100, 0]) {
      const ourTimes = await timeClicks(own.folder, '/area-0/topic-0/page-1/', rest, ROUNDS)
      const theirTimes = await timeClicks(peer.folder, '/area-0/topic-0/page-1.html', rest, ROUNDS)
      report(`Click to paint, after ${rest} ms of hover`, median(ourTimes), median(theirTimes), 'VitePress', 'ms')
      report("  the visit's first click alone", ourTimes[0], theirTimes[0], 'VitePress', 'ms')
    }
  },

  async action() {
    const site = ours(place(), 1000)
    const editPage = (file, text) => ({ [file]: `${text}\nOne more paragraph.\n` })
    for (const [what, mode, change] of [
      ["The action's step, 1,000 pages", 'build', editPage],
      ['A preview, one of 1,000 pages changed', 'preview', editPage],
      ['A preview, only code changed', 'preview', () => ({ 'src/widget.js': 'export {}\n' })],
    ]) {
      report(what, ...(await timeActionSteps(site, ROUNDS, mode, change)), 'a cold build')
    }
  },
}

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS)
  if (!names.every((name) => name in BENCHMARKS))
    throw new Error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}.`)
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`)
  for (const name of names) await BENCHMARKS[name]()
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
} finally {
  rmSync(work, { recursive: true, force: true })
}
