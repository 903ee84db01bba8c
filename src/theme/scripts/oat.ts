import { toast, toastClear, toastEl } from '@knadh/oat/js/toast.js'

// Pages may use Oat's components. Its tooltips are left out: they take the title from every element that has one,
// an <abbr> or <iframe> too.
Object.assign(window, { ot: { toast: Object.assign(toast, { el: toastEl, clear: toastClear }) } })

/** Elements can be defined only once, and the site may have loaded an Oat of its own. */
export function enableOat(): void {
  if (customElements.get('ot-tabs')) return
  void import('@knadh/oat/js/tabs.js')
  void import('@knadh/oat/js/dropdown.js')
  void import('@knadh/oat/js/sidebar.js')
}
