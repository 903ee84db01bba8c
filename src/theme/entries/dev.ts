import { followBuilds } from '../dev/reload.js'
import { restoreScroll } from '../dev/scroll.js'
import { setUpLayoutPicker, setUpOverlay, setUpSitePicker } from '../dev/toolbar.js'

const toolbar = document.getElementById('docs-action-dev')
if (toolbar) {
  restoreScroll()
  setUpOverlay(toolbar)
  setUpLayoutPicker(toolbar)
  setUpSitePicker(toolbar)
  followBuilds(toolbar)
}
