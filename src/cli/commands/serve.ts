import { openBuiltSite, siteInFolder } from '../../server/built-site.js'
import { describeHosts, siteAtHost, usualSite } from '../../server/choose-site.js'
import { listen } from '../../server/listen.js'
import { answerAsPages } from '../../server/pages.js'
import { EXIT, type ExitStatus, type Invocation } from '../command.js'
import { listenOptions } from '../listen-options.js'

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const [path = '_site'] = invocation.args
  const options = listenOptions(invocation)
  const site = await openBuiltSite(path, invocation.values.get('base-path'))
  const usual = usualSite(site.sites)
  const origin = await listen(({ url, hostname }) => {
    const chosen = siteAtHost(site.sites, hostname) ?? usual
    return answerAsPages(chosen ? siteInFolder(site, chosen.key) : site, url)
  }, options)
  console.log([`Serving ${path} at ${origin}${site.basePath}/`, ...describeHosts(site.sites, origin)].join('\n'))
  return EXIT.ok
}
