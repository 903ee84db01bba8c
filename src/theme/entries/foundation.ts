// For a site's own layout: Oat as it is, and the tabs that Markdown and the shortcodes make.
import { enableAnnotations } from '../scripts/annotations.js'
import { whenReady } from '../scripts/page.js'
import { enableTabs } from '../scripts/tabs.js'

// Elements can be defined only once, and the layout may load the theme's script as well.
if (!customElements.get('ot-tabs')) void import('@knadh/oat/js/index.js')
whenReady(enableAnnotations, enableTabs)
