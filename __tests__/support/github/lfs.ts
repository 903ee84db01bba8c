// Git LFS: its batch API, and the storage behind it.
import { createHash } from 'node:crypto'
import { SERVER_URL } from './state.js'

/** Stores an object, and returns the pointer to commit in its place. */
export function addLfsObject({ lfs }, content) {
  const oid = createHash('sha256').update(content).digest('hex')
  lfs.objects.set(oid, Buffer.from(content))
  return `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize ${Buffer.byteLength(content)}\n`
}

export function answerLfsBatch({ lfs }, { objects }) {
  const describe = ({ oid, size }) =>
    lfs.objects.has(oid)
      ? { oid, size, authenticated: true, actions: { download: { href: `${SERVER_URL}/lfs/${oid}` } } }
      : { oid, size, error: { code: 404, message: 'Object does not exist on the server' } }
  return { headers: { 'content-type': 'application/vnd.git-lfs+json' }, json: { objects: objects.map(describe) } }
}

export function downloadLfsObject({ lfs }, url) {
  const oid = url.pathname.slice('/lfs/'.length)
  lfs.downloads.push(oid)
  return { body: lfs.objects.get(oid) }
}
