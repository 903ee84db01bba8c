import { markAsOlder } from '../../diff/banner-html.js'
import { ArchiveTooLarge, formatSize } from '../../files/archive.js'
import { MANIFEST_FILE, parseManifest } from '../../outputs/manifest.js'
import { UserError } from '../../problems/problems.js'
import { isNeverPublished } from '../artifact/output-files.js'
import { digestOf, hashOf, type SiteArchive } from '../artifact/site-archive.js'
import { downloadSite } from '../artifact/transfer.js'
import type { StoredArtifact } from '../github/artifacts.js'
import type { Report } from '../report/report.js'
import type { Step } from '../step.js'
import { previewFolder } from './names.js'
import { parseReport, REPORT_FILE } from './packed-report.js'
import { SharedMedia } from './sharing.js'

/** Adds previews to a site while they fit. Once one does not fit in what is left, no further one is taken. */
export class PreviewHost {
  readonly #media: SharedMedia
  #left: number

  constructor(
    readonly step: Step,
    readonly archive: SiteArchive,
    readonly basePath: string,
    /** What the site leaves of the size limit, in bytes. */
    readonly room: number,
  ) {
    this.#left = room
    this.#media = new SharedMedia(basePath)
    this.#media.offer(archive.hashes)
  }

  /** Throws a `UserError`, and adds nothing, if the preview cannot be hosted. */
  async add(pull: number, artifact: StoredArtifact, isOlder = false): Promise<{ digest: string; report?: Report }> {
    const folder = previewFolder(pull)
    if (!this.archive.isFree(folder)) throw new UserError(`the site has files of its own at /${folder}/`)
    this.#take(0)

    const files = await this.#download(artifact)
    const report = parseReport(files.get(REPORT_FILE))
    for (const path of files.keys()) if (path === REPORT_FILE || isNeverPublished(path)) files.delete(path)
    if (files.size === 0) throw new UserError('its artifact is empty')
    refuseOtherBasePath(files, `${this.basePath}/${folder}`)

    const hashes = new Map([...files].map(([path, content]) => [path, hashOf(content)]))
    if (isOlder) for (const [path, content] of files) if (/\.html$/.test(path)) files.set(path, markAsOlder(content))
    const own = this.#media.thin(folder, files, hashes)
    const size = [...own.values()].reduce((sum, { length }) => sum + length, 0)
    if (size > this.room) throw this.#tooLarge()
    this.#take(size)
    for (const [path, content] of own) this.archive.add(`${folder}/${path}`, content)
    const added = [...own.keys()].map((path) => `${folder}/${path}`)
    this.#media.offer(added.map((path) => [path, this.archive.hashes.get(path) ?? '']))
    return { digest: digestOf(hashes), report }
  }

  #take(bytes: number): void {
    if ((this.#left -= bytes) >= 0) return
    throw new UserError(`newer previews fill the size limit of ${formatSize(this.step.inputs.maxBytes)}`, {
      fix: 'It returns when there is room, or with the next push.',
    })
  }

  async #download(artifact: StoredArtifact): Promise<Map<string, Uint8Array>> {
    try {
      return await downloadSite(this.step, artifact, this.step.inputs.maxBytes)
    } catch (error) {
      throw error instanceof ArchiveTooLarge ? this.#tooLarge() : error
    }
  }

  #tooLarge(): UserError {
    return new UserError(`it is larger than the ${formatSize(this.room)} that the site leaves of the size limit`)
  }
}

/** Every link and style of such a preview would be broken. Without a manifest, there is no telling. */
function refuseOtherBasePath(files: Map<string, Uint8Array>, basePath: string): void {
  const manifest = parseManifest(Buffer.from(files.get(MANIFEST_FILE) ?? []).toString())
  if (!manifest || manifest.basePath === basePath) return
  throw new UserError(`it was built for ${manifest.basePath.slice(0, 100)}/ but would be served at ${basePath}/`, {
    fix: "If the site's URL has changed since, push a commit.",
  })
}
