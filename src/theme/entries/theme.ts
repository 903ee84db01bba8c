// A classic script in the head: it runs before the page is drawn, so nothing flashes or moves.
import { enableAnnotations } from '../scripts/annotations.js'
import { enableAnnouncement } from '../scripts/announcement.js'
import { enableCopying } from '../scripts/copy.js'
import { addLiveRegion } from '../scripts/live-region.js'
import { enableMenus, fitNavbar, showCurrentTab } from '../scripts/menus.js'
import { enableOat } from '../scripts/oat.js'
import { enableOutline, foldOutline } from '../scripts/outline.js'
import { forEachPage, whenParsed, whenReady } from '../scripts/page.js'
import { enablePrefetch } from '../scripts/prefetch.js'
import { applyScheme, enableSchemeToggle } from '../scripts/scheme.js'
import { enableSearch } from '../scripts/search-opener.js'
import { enableSidebar } from '../scripts/sidebar.js'
import { enableSwapping } from '../scripts/swap.js'
import { enableStackedTables } from '../scripts/tables.js'
import { enableTabs } from '../scripts/tabs.js'
import { enableWrapping } from '../scripts/wrap.js'
import { enableZoom } from '../scripts/zoom.js'

const {
  copy = '',
  copied = '',
  failed = '',
  wrap = '',
  enlarge = '',
  close = '',
} = document.currentScript?.dataset ?? {}

document.documentElement.dataset.js = /Mac|iPhone|iPad/.test(navigator.userAgent) ? 'apple' : ''
applyScheme()
whenParsed('.ui-announcement', enableAnnouncement)
whenParsed('.ui-bar:not(.ui-bar-minimal)', fitNavbar)
whenParsed('.ui-tabs', showCurrentTab)
whenParsed('.ui-sidebar', enableSidebar)
whenParsed('.ui-outline', foldOutline)
forEachPage(
  enableAnnotations,
  enableTabs,
  enableStackedTables,
  foldOutline,
  () => enableCopying({ copy, copied, failed }),
  () => enableWrapping(wrap),
)
enableZoom({ enlarge, close })
whenReady(
  addLiveRegion,
  enableSchemeToggle,
  enableSwapping, // before the search, whose dialog it would close on Back
  enableSearch,
  enableMenus,
  enableOat,
  enablePrefetch,
  enableOutline, // last: it measures the page, which is then laid out only once
)
