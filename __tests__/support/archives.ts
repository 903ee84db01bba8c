import { crc32, deflateRawSync } from 'node:zlib'
import { Header, Pax } from 'tar'

/** A tar of exactly these entries, however ill-formed: `{ path, content }`, or a header's own fields. */
export function makeTar(entries) {
  const blocks = entries.flatMap(({ content = '', ...fields }) => {
    const body = Buffer.from(content)
    const header = new Header({ type: 'File', mode: 0o644, size: body.length, ...fields })
    const longName = header.encode() ? [new Pax({ path: fields.path }).encode()] : []
    return [...longName, header.block, body, Buffer.alloc(-body.length & 511)]
  })
  return Buffer.concat([...blocks, Buffer.alloc(1024)])
}

/** A zip of one file. It can be made to misstate the file's size or checksum. */
export function makeZip(content, { name = 'artifact.tar', size = content.length, checksum = crc32(content) } = {}) {
  const numbers = (width, ...values) =>
    Buffer.concat(values.map((value) => Buffer.from(Uint32Array.of(value).buffer, 0, width)))
  const packed = deflateRawSync(content)
  const facts = [numbers(2, 20, 0, 8, 0, 0), numbers(4, checksum, packed.length, size), numbers(2, name.length, 0)]
  const file = Buffer.concat([numbers(4, 0x04034b50), ...facts, Buffer.from(name), packed])
  const index = Buffer.concat([numbers(4, 0x02014b50), numbers(2, 20), ...facts, Buffer.alloc(14), Buffer.from(name)])
  const end = [numbers(4, 0x06054b50), numbers(2, 0, 0, 1, 1), numbers(4, index.length, file.length), numbers(2, 0)]
  return Buffer.concat([file, index, ...end])
}
