// Writes commits straight into a repository's object store. Running git for each would take half of a test's time.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { deflateSync } from 'node:zlib'

export function writeFile(path, content) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

export function makeCommits(gitDir) {
  /** By hash: `{ parents, files }`. A file is `{ mode, id, content }`. */
  const commits = new Map()

  function store(type, content) {
    const object = Buffer.concat([Buffer.from(`${type} ${Buffer.byteLength(content)}\0`), Buffer.from(content)])
    const id = createHash('sha1').update(object).digest('hex')
    writeFile(join(gitDir, 'objects', id.slice(0, 2), id.slice(2)), deflateSync(object))
    return id
  }

  const toFile = (content) =>
    content.submodule
      ? { mode: '160000', id: content.submodule }
      : { mode: '100644', id: store('blob', content), content }

  function storeTree(files) {
    // Git sorts a folder as if its name ended in a slash.
    const byName = new Map()
    for (const [path, file] of files) {
      const [, name, rest] = /^([^/]+\/?)(.*)/s.exec(path)
      if (!byName.get(name)?.push([rest, file])) byName.set(name, [[rest, file]])
    }
    const names = [...byName.keys()].sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    const entries = names.flatMap((name) => {
      const inside = byName.get(name)
      const { mode, id } = name.endsWith('/') ? { mode: '40000', id: storeTree(inside) } : inside[0][1]
      return [Buffer.from(`${mode} ${name.replace('/', '')}\0`), Buffer.from(id, 'hex')]
    })
    return store('tree', Buffer.concat(entries))
  }

  function add(parents, files) {
    const person = `Test <test@example.com> ${Math.floor(Date.now() / 1000)} +0000`
    const header = [`tree ${storeTree(files)}`, ...parents.map((parent) => `parent ${parent}`)].join('\n')
    const id = store('commit', `${header}\nauthor ${person}\ncommitter ${person}\n\nchange ${commits.size}\n`)
    commits.set(id, { parents, files })
    return id
  }

  const ancestors = (id) => [id, ...commits.get(id).parents.flatMap(ancestors)]

  /** Throws on a conflict. */
  function mergeText(versions) {
    const paths = versions.map((_, index) => join(gitDir, `MERGE_${index}`))
    for (const [index, { content }] of versions.entries()) writeFileSync(paths[index], content)
    return toFile(execFileSync('git', ['merge-file', '-p', ...paths]))
  }

  return {
    /** Undefined for a commit that was pushed. */
    filesOf: (id) => commits.get(id)?.files,
    /** A file that is null is deleted, and `{ submodule }` is a commit. */
    commit(parent, changes) {
      const files = new Map(commits.get(parent)?.files)
      for (const [path, content] of Object.entries(changes)) {
        if (content === null) files.delete(path)
        else files.set(path, toFile(content))
      }
      return add(parent ? [parent] : [], files)
    },
    merge(base, head) {
      const branchPoint = ancestors(head).find((id) => ancestors(base).includes(id))
      const sides = [base, branchPoint, head].map((id) => commits.get(id).files)
      const files = new Map()
      for (const path of new Set([...sides[0].keys(), ...sides[2].keys()])) {
        const [ours, old, theirs] = sides.map((side) => side.get(path))
        const file =
          theirs?.id === old?.id
            ? ours
            : [old?.id, theirs?.id].includes(ours?.id)
              ? theirs
              : mergeText([ours, old, theirs])
        if (file) files.set(path, file)
      }
      return add([base, head], files)
    },
  }
}
