import type { Config } from '../config/config.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'
import type { Mount, RoutedFile } from './page.js'

/** The layouts and page types that a site can use. */
export interface LayoutCatalogue {
  names: string[]
  /** Whether the site has its own file for a layout; `default` is `_layout.html`. */
  isOwn(name: string): boolean
  isType(name: string): boolean
  /** Whether the site has a `_layout.html` that is not based on ours. */
  hasForeignBase: boolean
}

/** Other tools' names for their usual layout, and the path of a component. */
const OTHER_TOOLS_DEFAULT = /^(docs?|page|false|none)$|\.(astro|svelte|vue|[jt]sx)$/i

/** A page's own `layout`, else its type's, else its section's. */
export function chooseLayout(file: RoutedFile, catalogue: LayoutCatalogue, problems: Problems): string {
  const { matter } = file
  const name = matter.layout ?? layoutOfType(matter.type, catalogue) ?? layoutOfSection(file, catalogue) ?? 'default'
  return knownLayout(name, catalogue, (...fault) => problems.error(matter.placeOf(['layout']), ...fault))
}

export function isBlogSection({ type, layout }: Mount, catalogue: LayoutCatalogue): boolean {
  return type === 'blog' || (layout === 'blog' && !catalogue.isOwn('blog'))
}

function layoutOfSection({ mount, isIndex, stem }: RoutedFile, catalogue: LayoutCatalogue): string | undefined {
  if (!isBlogSection(mount, catalogue) || mount.isFile) return mount.layout
  // The list is for the section's own page, not for each post.
  return isIndex && !stem.includes('/') ? 'blog' : mount.layout === 'blog' ? undefined : mount.layout
}

/** A section's layout that does not exist is an error, and becomes the default one. */
export function checkSectionLayouts(
  mounts: Mount[],
  catalogue: LayoutCatalogue,
  config: Config,
  problems: Problems,
): void {
  for (const [index, mount] of mounts.slice(1).entries()) {
    mount.layout &&= knownLayout(mount.layout, catalogue, (...fault) =>
      problems.error(config.placeOf(['sections', index, 'layout']), ...fault),
    )
  }
}

function knownLayout(name: string, { names }: LayoutCatalogue, fail: (message: string, fix: string) => void): string {
  const found = [name, name.toLowerCase()].find((spelling) => names.includes(spelling))
  if (found === undefined && !OTHER_TOOLS_DEFAULT.test(name)) {
    const hint = didYouMean(name, names) ?? `Add _layout.${name}.html, or pick another.`
    fail(`unknown layout "${name}"`, `${hint} The layouts are ${names.join(', ')}.`)
  }
  return found ?? 'default'
}

function layoutOfType(type: string | undefined, catalogue: LayoutCatalogue): string | undefined {
  if (type === undefined || !catalogue.isType(type) || !catalogue.names.includes(type)) return undefined
  // A site with a base from elsewhere may well use `type` for its own purposes.
  return catalogue.isOwn(type) || !catalogue.hasForeignBase ? type : undefined
}
