// Makes the README's pictures: the demo's pull request is played, and its comment and preview are photographed.
import { readFileSync } from 'node:fs'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import remarkHtml from 'remark-html'
import { launchBrowser } from '../../__tests__/support/browser.js'
import { WORKFLOW_FILE } from '../../__tests__/support/github/events.js'
import { startGitHub } from '../../__tests__/support/github/index.js'
import { CHANGE, SITE } from './widget.js'

const COMMENT_STYLE = `
  body { width: 820px; margin: 0; padding: 1px; color: #1f2328; font: 14px/1.5 system-ui, sans-serif }
  article { border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden }
  header { padding: 8px 16px; border-bottom: 1px solid #d1d9e0; background: #f6f8fa; font-weight: 600 }
  main { padding: 0 16px }
  a { color: #0969da; text-decoration: none }
  ul { padding-left: 2em }
  code { padding: 0.2em 0.4em; border-radius: 6px; background: #eff1f3; font-size: 85%; white-space: nowrap }`

async function photographComment(browser, markdown, path) {
  const html = await remark().use(remarkGfm).use(remarkHtml).process(markdown)
  const page = await browser.newPage({ deviceScaleFactor: 1.25 })
  await page.setContent(
    `<!doctype html><style>${COMMENT_STYLE}</style><article><header>github-actions</header><main>${html}</main></article>`,
  )
  await page.locator('body').screenshot({ path })
}

async function photographPreview(browser, url, path) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 }, deviceScaleFactor: 1.25 })
  await page.goto(url)
  await page.locator('.ui-sidebar .preview-dot:visible').first().waitFor()
  await page.screenshot({ path, animations: 'disabled' })
}

const github = await startGitHub(process.cwd())
const browser = await launchBrowser()
try {
  github.push({ ...SITE, [WORKFLOW_FILE]: readFileSync('src/theme/starter/workflow.yml', 'utf8') })
  await github.runNext()
  const pull = github.openPull(CHANGE)
  while (github.queue.length > 0) await github.runNext()

  const [comment] = github.botComments(pull)
  const [, url] = /Changed: \[.*?\]\((.*?)\)/.exec(comment) ?? []
  if (!url) throw new Error(`The comment links to no changed page:\n${comment}`)
  await photographComment(browser, comment, '.github/comment.png')
  await photographPreview(browser, url, '.github/preview.png')
  console.log('Wrote .github/comment.png and .github/preview.png.')
} finally {
  await browser.close()
  github.stop()
}
