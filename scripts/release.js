// Releases the tag in $GITHUB_REF_NAME: "check" only tests it, "publish" makes the release and moves the major tag.
// It imports no package, because the job that may write installs none.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const SECTIONS = { breaking: 'Breaking changes', feat: 'Features', fix: 'Fixes', perf: 'Speed' }
const MAX_NOTES_PER_SECTION = 200

const run = (command, args, input) => execFileSync(command, args, { encoding: 'utf8', input, stdio: 'pipe' }).trim()
const git = (...args) => run('git', args)

function parseTag(tag) {
  const [, major, minor, patch, preRelease] = /^v(\d+)\.(\d+)\.(\d+)(-[\w.-]+)?$/.exec(tag) ?? []
  return major && { tag, major: +major, minor: +minor, patch: +patch, isStable: !preRelease }
}

const compare = (a, b) => a.major - b.major || a.minor - b.minor || a.patch - b.patch

/** The stable releases among the tags, newest first. */
function stableReleases(...filter) {
  const releases = git('tag', ...filter)
    .split('\n')
    .map(parseTag)
  return releases.filter((release) => release?.isStable).sort((a, b) => compare(b, a))
}

function check(tag) {
  const release = parseTag(tag)
  if (!release) throw new Error(`"${tag}" is not a version. Tag a release as v1.2.3 or v1.2.3-beta.1.`)
  for (const file of ['package.json', 'dist/package.json']) {
    const { version } = JSON.parse(readFileSync(file, 'utf8'))
    if (`v${version}` === tag) continue
    throw new Error(
      `The tag is ${tag}, but ${file} says ${version}. Set the version, run "npm run bundle", commit, and tag again.`,
    )
  }
  return release
}

/** From the conventional commits since the stable release before this one. */
function notes({ tag }) {
  const previous = stableReleases('--merged', tag).find((release) => release.tag !== tag)
  const subjects = git('log', '--no-merges', '--format=%s', previous ? `${previous.tag}..${tag}` : tag).split('\n')
  const changes = subjects.map((subject) => {
    const [, type, breaking, text] = /^(\w+)(?:\(.*?\))?(!)?: (.*)/.exec(subject) ?? []
    return { section: breaking ? 'breaking' : type, text }
  })
  const sections = Object.entries(SECTIONS).flatMap(([section, heading]) => {
    const lines = changes.filter((change) => change.section === section).map(({ text }) => `- ${text}`)
    const more = lines.splice(MAX_NOTES_PER_SECTION).length
    if (more > 0) lines.push(`- and ${more} more`)
    return lines.length > 0 ? [`## ${heading}\n\n${lines.join('\n')}`] : []
  })
  return sections.join('\n\n') || 'Maintenance only.'
}

function isReleased(tag) {
  try {
    run('gh', ['release', 'view', tag])
    return true
  } catch {
    return false
  }
}

/** Safe to run again after a failure. */
function createRelease(release, isLatest) {
  const { tag, isStable } = release
  const folder = mkdtempSync(join(tmpdir(), 'release-'))
  try {
    const tarball = join(folder, run('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder]))
    const flags = [
      '--verify-tag',
      '--title',
      tag,
      '--notes-file',
      '-',
      `--latest=${isLatest}`,
      `--prerelease=${!isStable}`,
    ]
    if (isReleased(tag)) run('gh', ['release', 'upload', tag, tarball, '--clobber'])
    else run('gh', ['release', 'create', tag, tarball, ...flags], notes(release))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function publish(release) {
  // A newer version may have been tagged while the tests ran.
  git('fetch', '--force', '--tags', 'origin')
  const newer = stableReleases().filter((other) => compare(other, release) > 0)
  createRelease(release, release.isStable && newer.length === 0)
  console.log(`Released ${release.tag}.`)

  const majorTag = `v${release.major}`
  if (!release.isStable || newer.some(({ major }) => major === release.major)) return console.log(`${majorTag} stays.`)
  moveTag(majorTag, git('rev-parse', `${release.tag}^{commit}`))
}

/** GitHub refuses the workflow's own token a push that changes workflow files, whatever its permissions. */
function moveTag(tag, commit) {
  const push = ['push', '--force', 'origin', `${commit}:refs/tags/${tag}`]
  try {
    git(...push)
    console.log(`${tag} now points to it.`)
  } catch (error) {
    const command = `git ${push.join(' ')}`
    if (!/refusing to allow .* workflow/.test(error.stderr)) {
      throw new Error(`${error.stderr}\nCould not move ${tag}. Re-run the job, or run: ${command}`, { cause: error })
    }
    console.log(
      `::warning::${tag} has not moved, because workflow files changed. Set the secret RELEASE_TOKEN, or run: ${command}`,
    )
  }
}

try {
  const [command] = process.argv.slice(2)
  if (!['check', 'publish'].includes(command)) throw new Error('Usage: node scripts/release.js check|publish')
  const release = check(process.env.GITHUB_REF_NAME ?? '')
  if (command === 'publish') publish(release)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
