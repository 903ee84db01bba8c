import { openBuiltSite } from '../../server/built-site.js'
import { listen } from '../../server/listen.js'
import { answerAsPages } from '../../server/pages.js'
import { EXIT, type ExitStatus, type Invocation } from '../command.js'
import { listenOptions } from '../listen-options.js'

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const [path = '_site'] = invocation.args
  const options = listenOptions(invocation)
  const site = await openBuiltSite(path, invocation.values.get('base-path'))
  const origin = await listen(({ url }) => answerAsPages(site, url), options)
  console.log(`Serving ${path} at ${origin}${site.basePath}/`)
  return EXIT.ok
}
