import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseConfigFile } from '../config/config-file.js'
import { bareHostname, hostnameFault, SITE_TEMPLATE, siteKeyFault, SITES_FOLDER } from '../config/hostnames.js'
import { type Fields, isFields } from '../formats/document.js'
import { asTable } from '../formats/values.js'
import { printable } from '../problems/problem.js'
import { Problems, UserError } from '../problems/problems.js'

/** Gives a new site its table and a copy of the template. The table is appended, so the config's text is kept. */
export function addSite(dir: string, key: string, hostname: string): void {
  if (!existsSync(dir)) throw new UserError(`there is no folder "${dir}"`, { fix: 'Run "docs-action init" first.' })
  const file = join(dir, readdirSync(dir).find((name) => name.toLowerCase() === 'config.toml') ?? 'config.toml')
  const before = existsSync(file) ? readFileSync(file) : Buffer.alloc(0)
  const sites = sitesIn(file, before)
  refuseFaults(key, hostname, sites)

  const after = Buffer.concat([before, Buffer.from(tableFor(key, hostname, before.toString()))])
  if (!Object.hasOwn(new Problems().attempt(() => sitesIn(file, after)) ?? {}, key)) {
    const fix = 'Save it as UTF-8, and give each site a [sites.<key>] header.'
    throw new UserError('a table cannot be added to this config', { file, fix })
  }

  const [template, folder] = [join(dir, SITES_FOLDER, SITE_TEMPLATE), join(dir, SITES_FOLDER, key)]
  const hasTemplate = existsSync(template)
  mkdirSync(folder, { recursive: true })
  if (hasTemplate) cpSync(realpathSync(template), folder, { recursive: true, force: false, verbatimSymlinks: true })
  writeFileSync(file, after)

  console.log(printable(`Added [sites.${key}] to ${file}`))
  console.log(printable(hasTemplate ? `Copied ${template} to ${folder}` : `Made ${folder}, for this site's own files`))
  if (Object.keys(sites).length === 0) console.log('From now on only the sites that have a table are built.')
}

function sitesIn(file: string, bytes: Buffer): Fields {
  const { sites } = parseConfigFile(file, bytes, new Problems()).data
  return asTable(sites)
}

function refuseFaults(key: string, hostname: string, sites: Fields): void {
  const owners = Object.entries(sites).flatMap(([owner, table]) =>
    isFields(table) && typeof table.hostname === 'string' ? [[bareHostname(table.hostname), owner] as const] : [],
  )
  const isTaken = Object.hasOwn(sites, key)
  const fault = isTaken
    ? `the site "${key}" exists already`
    : (siteKeyFault(key) ?? hostnameFault(hostname, new Map(owners)))
  if (fault) throw new UserError(fault)
}

function tableFor(key: string, hostname: string, config: string): string {
  const gap = config.trim() === '' ? '' : config.endsWith('\n') ? '\n' : '\n\n'
  const table = `${gap}[sites.${key}]\nhostname = "${hostname}"\n`
  return config.includes('\r\n') ? table.replaceAll('\n', '\r\n') : table
}
