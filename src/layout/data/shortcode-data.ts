import { own } from '../../formats/document.js'
import type { ShortcodeCall } from '../../markdown/rendered.js'
import { Html, Struct, type StructType } from '../../template/values.js'
import { checkedIcon } from '../icons.js'
import type { PageView } from '../view.js'
import { envData } from './env-data.js'
import { pageData } from './page-data.js'
import { allPages, sectionOf } from './page-summary.js'

interface CallView extends PageView {
  call: ShortcodeCall
  inner: string
}

const SHORTCODE: StructType<CallView> = {
  fields: {
    Inner: ({ inner }) => new Html(inner),
    Args: ({ call }) => call.args,
    Env: ({ site }) => envData(site.config.variables),
    Page: ({ site, page }) => pageData({ site, page }),
  },
  methods: {
    Get: ({ call }, key) => own(call.args, key) ?? '',
    Icon: ({ site, call: { file, line } }, name) => new Html(checkedIcon(name, { file, line }, site.problems)),
    Warn: ({ site, call: { name, file, line } }, message) => {
      site.problems.warn({ file, line }, `shortcode "${name}": ${message}`)
      return ''
    },
    SectionPages: ({ site, page }, section) =>
      allPages(site).filter(
        ({ subject }) => subject.page !== page && (section === '' || sectionOf(subject.page) === section),
      ),
  },
}

/** The dot of a shortcode. */
export function shortcodeData(view: CallView): Struct<CallView> {
  return new Struct(SHORTCODE, view)
}
