import type { Config } from '../config/config.js'

/**
 * The tags that count visits. The config's schema lets no character through that would need escaping. Both services
 * follow the History API, so `data-analytics` tells the theme that they do not need each page to be loaded.
 */
export function analyticsTags({ analytics: { google, plausible }, isLive }: Config): string {
  return isLive ? (google && googleTags(google)) + (plausible && plausibleTag(plausible)) : ''
}

function googleTags(id: string): string {
  const queue = 'window.dataLayer=window.dataLayer||[];function gtag(){dataLayer.push(arguments)}'
  return (
    `<script data-analytics async src="https://www.googletagmanager.com/gtag/js?id=${id}"></script>` +
    `<script data-analytics>${queue}gtag("js",new Date());gtag("config","${id}")</script>`
  )
}

function plausibleTag(domain: string): string {
  return `<script data-analytics defer data-domain="${domain}" src="https://plausible.io/js/script.js"></script>`
}
