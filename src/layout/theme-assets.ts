import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { installedPath } from '../files/installation.js'
import { didYouMean } from '../problems/nearest.js'
import { UserError } from '../problems/problems.js'

/** Puts the theme's files into a site as pages ask for them. */
export class ThemeAssets {
  readonly #publish: (path: string, content: Uint8Array) => string
  readonly #hrefs = new Map<string, string>()

  /** `publish` adds a file to the site and returns its URL. */
  constructor(publish: (path: string, content: Uint8Array) => string) {
    this.#publish = publish
  }

  /** The name holds a hash of the content, since Pages lets browsers keep a file for ten minutes. */
  hrefOf(name: string, make: () => string | Uint8Array = () => readThemeAsset(name)): string {
    let href = this.#hrefs.get(name)
    if (href === undefined) {
      const content = Buffer.from(make())
      const hash = createHash('sha256').update(content).digest('hex').slice(0, 8)
      href = this.#publish(`_theme/${name.replace(/\.\w+$/, `.${hash}$&`)}`, content)
      this.#hrefs.set(name, href)
    }
    return href
  }
}

export function readThemeAsset(name: string): Buffer {
  const names = readdirSync(installedPath('theme/assets'))
  if (!names.includes(name)) throw new UserError(`the theme has no file "${name}"`, { fix: didYouMean(name, names) })
  return readFileSync(installedPath(`theme/assets/${name}`))
}
