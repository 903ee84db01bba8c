import { ArchiveTooLarge, formatSize } from '../../files/archive.js'
import { MANIFEST_FILE, parseManifest } from '../../outputs/manifest.js'
import { UserError } from '../../problems/problems.js'
import type { PagesTar } from '../artifact/pages-tar.js'
import { downloadSite } from '../artifact/transfer.js'
import type { Artifact } from '../github/artifacts.js'
import type { Pull } from '../github/pull.js'
import { explain, problemOf } from '../log.js'
import type { Message } from '../report/message.js'
import type { Status } from '../report/status.js'
import type { Step } from '../step.js'
import { previewFolder } from './names.js'
import { parseReport, REPORT_FILE } from './packed-report.js'
import type { Placement } from './placements.js'
import { selectArtifact } from './selection.js'
import type { Candidate } from './survey.js'

/** The site that previews are added to. */
interface HostSite {
  tar: PagesTar
  basePath: string
  /** With a trailing slash. */
  url: string
  /** What the site leaves of the size limit, in bytes. */
  room: number
}

/** Adds the previews to the site, newest first, while they fit. No fault of theirs is thrown. */
export async function hostPreviews(step: Step, host: HostSite, candidates: Candidate[]): Promise<Placement[]> {
  const placements: Placement[] = []
  const selected: [Pull, Artifact][] = []
  for (const candidate of candidates) {
    const { pull, artifacts } = candidate
    const choice = await selectArtifact(step.github, candidate).catch(failure)
    const spentArtifacts = pull.isOpen ? undefined : artifacts.map(({ id }) => id)
    if ('state' in choice) placements.push({ pull: pull.number, commit: pull.commit, status: choice, spentArtifacts })
    else selected.push([pull, choice])
  }

  const shelf = new Shelf(step, host)
  for (const [pull, artifact] of selected.sort(([, a], [, b]) => b.createdAt - a.createdAt)) {
    const outcome = await shelf.add(pull.number, artifact).catch((error) => ({ status: failure(error) }))
    placements.push({
      pull: pull.number,
      commit: pull.commit,
      runId: artifact.runId,
      artifactId: artifact.id,
      ...outcome,
    })
  }
  return placements
}

function failure(error: unknown): Status {
  return { state: 'failed', reason: `It was left out of the site. ${explain(problemOf(error))}` }
}

/** The room for previews. Once one does not fit in what is left, no older one is taken. */
class Shelf {
  #left: number

  constructor(
    readonly step: Step,
    readonly host: HostSite,
  ) {
    this.#left = host.room
  }

  async add(pull: number, artifact: Artifact): Promise<Pick<Message, 'status' | 'report'>> {
    const { tar, basePath, url } = this.host
    const folder = previewFolder(pull)
    if (!tar.isFree(folder)) throw new UserError(`the site has files of its own at /${folder}/`)
    this.#take(0)

    const files = await this.#download(artifact)
    if (files.size === 0) throw new UserError('its artifact is empty')
    refuseOtherBasePath(files, `${basePath}/${folder}`)
    const report = parseReport(files.get(REPORT_FILE))
    files.delete(REPORT_FILE)
    this.#take([...files.values()].reduce((sum, { length }) => sum + length, 0))
    for (const [path, content] of files) tar.add(`${folder}/${path}`, content)
    return { status: { state: 'live', url: `${url}${folder}/` }, report }
  }

  #take(bytes: number): void {
    if ((this.#left -= bytes) >= 0) return
    throw new UserError(`newer previews fill the size limit of ${formatSize(this.step.inputs.maxBytes)}`, {
      fix: 'It returns when there is room, or with the next push.',
    })
  }

  async #download(artifact: Artifact): Promise<Map<string, Uint8Array>> {
    try {
      return await downloadSite(this.step, artifact, this.host.room)
    } catch (error) {
      if (!(error instanceof ArchiveTooLarge)) throw error
      throw new UserError(`it is larger than the ${formatSize(this.host.room)} that the site leaves of the size limit`)
    }
  }
}

/** Every link and style of such a preview would be broken. Without a manifest, there is no telling. */
function refuseOtherBasePath(files: Map<string, Uint8Array>, basePath: string): void {
  const manifest = parseManifest(Buffer.from(files.get(MANIFEST_FILE) ?? []).toString())
  if (!manifest || manifest.basePath === basePath) return
  throw new UserError(`it was built for ${manifest.basePath.slice(0, 100)}/ but would be served at ${basePath}/`, {
    fix: "If the site's address has changed since, push a commit.",
  })
}
