// npm run compare -- <ref> [docs folder...]
// Builds each folder with the bundle of a git ref and with the one in dist/. A refactor leaves no difference.
import { execFileSync, spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { median } from '../../bench/measure.js'
import { writeSiteWithVariants } from './site-with-variants.js'

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const MAX_LISTED = 20

function build(cli, { cwd, folder, flags }, out) {
  fs.rmSync(out, { recursive: true, force: true })
  const start = performance.now()
  const args = [cli, 'build', folder, out, '--quiet', ...flags]
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity })
  const time = performance.now() - start
  const paths = fs.existsSync(out) ? fs.readdirSync(out, { recursive: true }) : []
  const files = paths.filter((path) => fs.statSync(join(out, path)).isFile())
  return {
    time,
    messages: [`exit status ${status}`, ...stderr.split('\n').filter(Boolean)],
    files: new Map(files.map((path) => [path, fs.readFileSync(join(out, path))])),
  }
}

function* differences(before, after) {
  for (const line of before.messages) if (!after.messages.includes(line)) yield `- ${line}`
  for (const line of after.messages) if (!before.messages.includes(line)) yield `+ ${line}`
  for (const path of before.files.keys()) if (!after.files.has(path)) yield `removed ${path}`
  for (const [path, bytes] of after.files) {
    if (!before.files.has(path)) yield `added ${path}`
    else if (!bytes.equals(before.files.get(path))) yield `changed ${path}`
  }
}

function compare(site, clis, out) {
  const rounds = Array.from({ length: ROUNDS }, () => clis.map((cli) => build(cli, site, out)))
  const [before, after] = rounds[0]
  const found = [...differences(before, after)]
  const ratio = median(rounds.map(([old, fresh]) => fresh.time / old.time))
  const counts = `${after.files.size} files, ${after.messages.length - 1} messages, ${found.length} differences`
  console.log(`${site.name}: ${counts}, ${ratio.toFixed(2)} × the time`)
  for (const line of found.slice(0, MAX_LISTED)) console.log(`  ${line}`)
  return found.length === 0 && after.files.size > 0
}

const [ref, ...folders] = process.argv.slice(2)
if (!ref) {
  console.error('Usage: npm run compare -- <ref> [docs folder...]')
  process.exit(2)
}

const work = fs.mkdtempSync(join(tmpdir(), 'docs-action-compare-'))
try {
  execFileSync('git', ['archive', '--output', join(work, 'dist.tar'), ref, 'dist'])
  execFileSync('tar', ['-xf', 'dist.tar'], { cwd: work })
  const clis = [join(work, 'dist/cli.js'), resolve('dist/cli.js')]
  const flags = ['--site-url', 'https://example.com/docs']
  const variants = { cwd: writeSiteWithVariants(join(work, 'variants')), folder: 'docs' }
  const sites = [
    { name: 'languages, versions and domains', ...variants, flags: [] },
    { name: 'one of those domains', ...variants, flags: ['--site', 'north', ...flags] },
    ...['docs', ...folders].map((name) => ({ name, cwd: dirname(resolve(name)), folder: basename(name), flags })),
  ]
  const results = sites.map((site) => compare(site, clis, join(work, 'out')))
  process.exitCode = results.every(Boolean) ? 0 : 1
} finally {
  fs.rmSync(work, { recursive: true, force: true })
}
