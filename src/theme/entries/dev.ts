import { followBuilds } from '../dev/reload.js'
import { restoreScroll } from '../dev/scroll.js'
import { setUpLayoutPicker, setUpOverlay } from '../dev/toolbar.js'

const toolbar = document.getElementById('docs-action-dev')
if (toolbar) {
  restoreScroll()
  setUpOverlay(toolbar)
  setUpLayoutPicker(toolbar)
  followBuilds(toolbar)
}
