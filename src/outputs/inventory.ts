import { deflateSync } from 'node:zlib'
import type { PythonDefinition } from '../api/python/model.js'
import { encodePath } from '../formats/url.js'
import type { SiteView } from '../layout/view.js'

/** `objects.inv`, through which other projects' sites link to this one's Python objects. */
export function addInventory({ python, pages, files, config }: SiteView): void {
  if (!python?.objects.length) return
  files.offer('objects.inv', () => {
    const urls = new Map(pages.map(({ source, url }) => [source?.file, encodePath(url.slice(1))]))
    const lines = new Map<string, string>()
    const add = (name: string, definition: PythonDefinition, priority: number, uri: string): unknown =>
      lines.has(name) || lines.set(name, `${name} py:${roleOf(definition)} ${priority} ${uri} -\n`)
    for (const { id, file, definition } of python.objects) add(id, definition, 1, `${urls.get(file)}#$`)
    // An object that is documented where it is exported also answers to the name under which it is defined.
    for (const { id, file, definition } of python.objects)
      add(definition.path, definition, 2, `${urls.get(file)}#${id}`)
    const header = [
      'Sphinx inventory version 2',
      `Project: ${config.siteName.replace(/\s+/g, ' ')}`,
      'Version: 0.0.0',
      'The remainder of this file is compressed using zlib.',
    ]
    const body = deflateSync([...lines.values()].sort().join(''))
    return Buffer.concat([Buffer.from(header.map((line) => `# ${line}\n`).join('')), body])
  })
}

function roleOf({ kind, parent }: PythonDefinition): string {
  return kind === 'function' && parent?.kind === 'class' ? 'method' : kind
}
