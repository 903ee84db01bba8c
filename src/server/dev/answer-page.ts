import type { Bytes } from '../../files/file-copy.js'
import type { Site, SitePage } from '../../pipeline/site.js'
import type { Problem } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'
import { contentType, type HttpResponse } from '../answer.js'
import { answerAsPages } from '../pages.js'
import { problemOf, type Build } from './live-site.js'
import { withToolbar } from './toolbar.js'
import { repositoryPath, type Checkout } from '../../git/checkout.js'

const HTML = { 'content-type': contentType('html') }

/** The answer of Pages, with the toolbar in every document and the overlay in place of a failure. */
export function answerPage(
  build: Build,
  url: URL,
  checkout: Checkout,
  onError: (problem: Problem) => void,
): HttpResponse {
  const { site, id } = build
  const errors = build.problems.filter(({ severity }) => severity === 'error')
  const wantedLayout = url.searchParams.get('layout') || undefined
  let page: SitePage | undefined
  let answer: HttpResponse = { status: 500, headers: HTML, body: blankDocument('The site does not build') }
  try {
    const read = (file: string): Bytes | undefined => {
      page = site?.pages.find(({ outputPath }) => outputPath === file)
      return site && page && wantedLayout ? layOut(site, page, wantedLayout) : site?.files.content(file)
    }
    if (site) answer = answerAsPages({ ...site, files: { has: (file) => site.files.has(file), read } }, url)
  } catch (error) {
    // The last good site may fail only because its files have changed since.
    if (errors.length === 0) onError((errors[0] = problemOf(error)))
  }

  if (answer.status === 404 && !page) answer = { status: 404, headers: HTML, body: blankDocument('Not found') }
  if (answer.headers['content-type'] !== HTML['content-type']) return answer
  const document = Buffer.from(answer.body as string | Uint8Array).toString()
  const layouts = site && page && { names: site.layouts, own: page.layout, shown: wantedLayout ?? page.layout }
  const problems = errors.length > 0 ? errors : ownFirst(build.problems, page, checkout)
  const body = withToolbar(document, { buildId: id, problems, layouts, sites: site }, checkout)
  return { status: errors.length > 0 ? 500 : answer.status, headers: HTML, body }
}

function layOut({ layouts }: Site, page: SitePage, layout: string): Uint8Array {
  if (layouts.includes(layout)) return Buffer.from(page.layOut(layout))
  throw new UserError(`there is no layout "${layout}"`, { fix: `The layouts are ${layouts.join(', ')}.` })
}

function ownFirst(problems: Problem[], page: SitePage | undefined, checkout: Checkout): Problem[] {
  const isOwn = ({ file }: Problem): boolean => file !== undefined && repositoryPath(checkout, file) === page?.file
  return [...problems.filter(isOwn), ...problems.filter((problem) => !isOwn(problem))]
}

function blankDocument(title: string): string {
  const metadata = '<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">'
  return `<!doctype html><html lang="en"><head>${metadata}<title>${title}</title></head><body>${title}</body></html>`
}
