import type { Operation, OperationTag } from './model.js'

const MAX_SLUG_LENGTH = 80

/** Gives each page of a description a path of its own. */
export class Stems {
  readonly #counts = new Map<string, number>()
  readonly #stems = new Map<OperationTag | Operation, string>()
  readonly schemaFolder = this.claim('', 'schemas')

  constructor(tags: OperationTag[]) {
    for (const tag of tags) {
      const folder = tag.name && this.claim('', tag.name)
      this.#stems.set(tag, `${folder}/index`)
      for (const operation of tag.operations) {
        const { id, method, path } = operation
        const name = id.startsWith(`${tag.name}/`) ? id.slice(tag.name.length) : id
        this.#stems.set(operation, this.claim(folder, name || `${method} ${path}`))
      }
    }
  }

  of(target: OperationTag | Operation): string {
    return this.#stems.get(target)!
  }

  claim(folder: string, name: string): string {
    const slug = slugOf(name)
    const stem = folder ? `${folder}/${slug}` : slug
    const count = (this.#counts.get(stem) ?? 0) + 1
    this.#counts.set(stem, count)
    return count === 1 ? stem : this.claim(folder, `${slug.slice(0, MAX_SLUG_LENGTH - 10)}-${count}`)
  }
}

/** `listPets` → `list-pets` */
function slugOf(name: string): string {
  const spaced = name.normalize().replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
  const words = spaced.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['page']
  // A number in front would be taken for a sort prefix, and `index` for the folder's page.
  const slug = words
    .join('-')
    .replace(/^(?:\d+-)+/, (digits) => digits.replaceAll('-', ''))
    .replace(/^(?:index|readme|404)$/, '$&-page')
  return [...slug].slice(0, MAX_SLUG_LENGTH).join('')
}
