import { compileSite } from '../../pipeline/build.js'
import { BuildCache } from '../../pipeline/cache.js'
import { type CompileOptions, type Site, UNPUBLISHED } from '../../pipeline/site.js'
import type { Banner } from '../../diff/banner-html.js'
import { addPreviewBanner } from '../../diff/banner.js'
import { compareWithBase } from '../../diff/compare.js'
import type { Comparison } from '../../diff/comparison.js'
import { readBase } from '../../diff/read-base.js'
import { printable, type Problem } from '../../problems/problem.js'
import { counted } from '../../problems/wording.js'
import { refuseForeignHosts } from '../../server/hosts.js'
import { listen, type ListenOptions } from '../../server/listen.js'
import { answerAsPages } from '../../server/pages.js'
import { EXIT, type ExitStatus, type Invocation } from '../command.js'
import { listenOptions } from '../listen-options.js'
import { printProblems } from '../report.js'
import { siteOptions } from '../site-options.js'

/** Standard output holds the changed pages and nothing else, for scripts. */
export async function run(invocation: Invocation): Promise<ExitStatus> {
  const [ref = '', sourceDir] = invocation.args
  const server = listenOptions(invocation)
  const options: CompileOptions = {
    ...(await siteOptions(invocation, sourceDir)),
    ...UNPUBLISHED,
    oneSite: true,
    uncommittedRenames: true,
    cache: new BuildCache(),
  }
  const first = await compare(options, ref)
  if (!first) return EXIT.failed
  const { site, comparison } = first
  if (invocation.switches.has('serve')) await serve(site, { label: `Compared with ${ref}`, comparison }, server)
  if (invocation.switches.has('serve') || options.site) return EXIT.ok

  let hasFailed = false
  for (const { key } of site.domains.filter((domain) => domain !== site.domain)) {
    if (!(await compare({ ...options, site: key }, ref))) hasFailed = true
  }
  return hasFailed ? EXIT.failed : EXIT.ok
}

/** Prints how one site differs. Undefined if it does not build. */
async function compare(
  options: CompileOptions,
  ref: string,
): Promise<{ site: Site; comparison?: Comparison } | undefined> {
  const { site, problems } = await compileSite(options)
  if (!site) return void printProblems(problems)
  const base = await readBase({ ...options, site: site.domain?.key }, ref)
  const comparison = compareWithBase(site, problems, base)
  if (site.domain) console.error(`Site ${site.domain.key}:`)
  if (comparison) printComparison(comparison, ref, site.domain?.hostname ?? '')
  else printProblems([...problems, noComparison(ref, base.problems)])
  return { site, comparison }
}

function printComparison(comparison: Comparison, ref: string, host: string): void {
  const { pages, designFiles, navigation, lostUrls, changesSite, introduced, inherited } = comparison
  const lines = pages.map(({ kind, url, from }) =>
    printable(`${kind.padEnd(7)} ${host}${url}${from ? ` (from ${from})` : ''}`),
  )
  if (lines.length > 0) console.log(lines.join('\n'))
  printProblems(introduced)
  for (const sentence of navigation) console.error(printable(`Navigation: ${sentence}`))
  for (const { url, line, file, place } of lostUrls) {
    console.error(printable(`${host}${url} will stop working. To keep it, add to ${file}, ${place}: ${line}`))
  }
  if (designFiles.length > 0) console.error(printable(`Shared by all pages, and different: ${designFiles.join(', ')}`))
  if (!changesSite) console.error('The site is the same.')
  if (inherited.length > 0) console.error(`Not shown: ${counted(inherited.length, 'warning')} that "${ref}" has too.`)
}

function noComparison(ref: string, problems: Problem[]): Problem {
  const { file, line = 1, message } = problems.find(({ severity }) => severity === 'error') ?? {}
  const cause = file === undefined ? message : `${file}:${line}: ${message}`
  return { severity: 'warning', message: `there is no comparison, since the docs at "${ref}" do not build (${cause})` }
}

async function serve(site: Site, banner: Banner, options: ListenOptions): Promise<void> {
  addPreviewBanner(site, banner)
  const origin = await listen(
    refuseForeignHosts(({ url }) => answerAsPages(site, url), options),
    options,
  )
  console.log(`Serving the changes at ${origin}${site.basePath}/`)
}
