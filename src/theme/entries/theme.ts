// A classic script in the head: it runs before the page is drawn, so nothing flashes or moves.
import { enableAnnotations } from '../scripts/annotations.js'
import { enableAnnouncement } from '../scripts/announcement.js'
import { enableCopying } from '../scripts/copy.js'
import { enableMenus, fitNavbar } from '../scripts/menus.js'
import { enableOat } from '../scripts/oat.js'
import { enableOutline, foldOutline } from '../scripts/outline.js'
import { whenParsed, whenReady } from '../scripts/page.js'
import { applyScheme, enableSchemeToggle } from '../scripts/scheme.js'
import { enableSearch } from '../scripts/search-opener.js'
import { enableSidebar } from '../scripts/sidebar.js'
import { enableTabs } from '../scripts/tabs.js'

const { copy = '', copied = '', failed = '' } = document.currentScript?.dataset ?? {}

document.documentElement.dataset.js = /Mac|iPhone|iPad/.test(navigator.userAgent) ? 'apple' : ''
applyScheme()
whenParsed('.ui-announcement', enableAnnouncement)
whenParsed('.ui-bar:not(.ui-bar-minimal)', fitNavbar)
whenParsed('.ui-sidebar', enableSidebar)
whenParsed('.ui-outline', foldOutline)
whenReady(enableAnnotations)
whenReady(enableTabs, enableSchemeToggle, enableSearch, enableMenus, enableOutline, enableOat, () =>
  enableCopying({ copy, copied, failed }),
)
