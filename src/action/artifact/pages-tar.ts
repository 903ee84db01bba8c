import { Header } from 'tar/header'
import { Pax } from 'tar/pax'
import { PAGES_TAR } from '../../files/archive.js'
import { SiteArchive } from './site-archive.js'

const BLOCK = 512
const ZEROS = Buffer.alloc(2 * BLOCK)

/** The tar that Pages deploys: `./` entries, plain files and folders only, all readable by everyone. */
export class PagesTar extends SiteArchive {
  readonly #time = new Date()

  constructor(tempDir: string) {
    super(tempDir, PAGES_TAR)
  }

  protected writeHeader(inSite: string, size?: number): void {
    const isFolder = size === undefined
    const path = `./${inSite}${isFolder && inSite ? '/' : ''}`
    const kind = isFolder ? ({ type: 'Directory', mode: 0o755 } as const) : ({ type: 'File', mode: 0o644 } as const)
    const block = Buffer.alloc(BLOCK)
    new Header({ ...kind, path, size: size ?? 0, uid: 0, gid: 0, mtime: this.#time }).encode(block)
    // Split over the header's two name fields, a long path would lose its "./".
    const fitsHeader = path.length < 100 && Buffer.byteLength(path) === path.length
    if (!fitsHeader) this.write(new Pax({ path }).encode())
    this.write(block)
  }

  protected writeTrailer(size: number): void {
    this.write(ZEROS.subarray(0, -size & (BLOCK - 1)))
  }

  protected writeEnd(): void {
    this.write(ZEROS)
  }
}
