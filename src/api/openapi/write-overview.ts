import { escapeHtml } from '../../html/escape.js'
import { isSafeLink } from '../../markdown/dialects/safe-html.js'
import { code, joined, type Markup, type PageWriter, plain, styled, withHeadingsFrom } from '../page-writer.js'
import type { DataNode } from './data-node.js'
import type { HttpApi, Operation, SecurityScheme, Server, OperationTag } from './model.js'
import { openField, writeFacts } from './write-schema.js'

/** A Markdown link to the page of a tag or an operation. */
export type LinkTo = (target: OperationTag | Operation) => string

const SCHEMES = new Map(
  Object.entries({
    bearer: 'Bearer token',
    basic: 'HTTP Basic',
    oauth2: 'OAuth 2.0',
    openIdConnect: 'OpenID Connect',
    mutualTLS: 'Mutual TLS',
  }),
)
const URLS = Object.entries({
  authorizationUrl: 'Authorization URL',
  tokenUrl: 'Token URL',
  refreshUrl: 'Refresh URL',
  openIdConnectUrl: 'Discovery URL',
})

export function methodBadge(method: string): Markup {
  return { html: `<span class="api-method" data-badge="${method}">${method}</span>`, markdown: `**${method}**` }
}

export function schemeSummary({ name, kind, node }: SecurityScheme): Markup {
  const format = node.get('bearerFormat').text
  const how =
    kind === 'apiKey'
      ? `API key in the ${node.get('in').text} ${node.get('name').text}`
      : (SCHEMES.get(kind) ?? `HTTP ${kind}`)
  return joined(
    [styled('api-name', code(name)), styled('api-type', plain(format ? `${how} (${format})` : how))],
    ' ',
    ', ',
  )
}

export function writeExternalDocs(docs: DataNode, writer: PageWriter): void {
  if (!docs.has('url')) return
  writer.paragraph('api-more', link(docs.get('description').text || 'More about this', docs.get('url').text))
}

export function writeOverview(api: HttpApi, title: string, linkTo: LinkTo, writer: PageWriter): void {
  const { info, servers, schemes, tags } = api
  const [contact, license, version] = [info.get('contact'), info.get('license'), info.get('version').written]
  const email = contact.get('email').text
  writer.heading(1, plain(title))
  const facts = [
    version && joined([plain('Version'), code(version)]),
    license.has('name') && link(license.get('name').text, license.get('url').text),
    info.has('termsOfService') && link('Terms of service', info.get('termsOfService').text),
    (contact.has('url') || email) &&
      link(contact.get('name').text || 'Contact', contact.get('url').text || `mailto:${email}`),
  ]
  writeFacts(
    facts.filter((fact) => !!fact),
    writer,
  )
  const summary = plain(info.get('summary').text)
  if (summary.html) writer.markup(`<p>${summary.html}</p>`, `${summary.markdown}\n\n`)
  writer.markdown(withHeadingsFrom(2, info.get('description').lines))
  writeExternalDocs(api.externalDocs, writer)
  writeList('Servers', servers, writer, writeServer)
  writeList('Authentication', schemes, writer, writeScheme)
  for (const tag of tags) {
    writer.markdown([`## ${tag.name ? linkTo(tag) : 'Operations'}`])
    writeOperationList(tag, linkTo, writer)
  }
}

export function writeTag(tag: OperationTag, linkTo: LinkTo, writer: PageWriter): void {
  writer.heading(1, plain(tag.title))
  writer.markdown(withHeadingsFrom(2, tag.description?.lines ?? []))
  writeOperationList(tag, linkTo, writer)
}

function writeOperationList({ operations }: OperationTag, linkTo: LinkTo, writer: PageWriter): void {
  if (operations.length === 0) return
  writer.markup('<ul class="api-operations">')
  for (const operation of operations) {
    const { method, path, id, isDeprecated, isWebhook } = operation
    const notes = [
      isWebhook && styled('api-tag', plain('webhook')),
      isDeprecated && styled('api-deprecated', plain('deprecated')),
    ]
    const [badge, rest] = [methodBadge(method), joined([code(path), ...notes])]
    // With these ids, a dead link to an operation gets the nearest one as a suggestion.
    const html = `<li${/^\S+$/.test(id) ? ` id="${escapeHtml(id)}"` : ''}>${badge.html}`
    writer.item({ html, markdown: `${badge.markdown} ${rest.markdown}` }, [linkTo(operation)])
    writer.markup(`<span class="api-path">${rest.html}</span></li>`)
  }
  writer.markup('</ul>')
}

function writeList<Item>(
  title: string,
  items: Item[],
  writer: PageWriter,
  write: (item: Item, writer: PageWriter) => void,
): void {
  if (items.length === 0) return
  writer.heading(2, plain(title))
  writer.markup('<ul class="api-fields">')
  for (const item of items) {
    write(item, writer)
    writer.markup('</li>')
  }
  writer.markup('</ul>')
}

function writeHead(head: Markup, description: DataNode | undefined, writer: PageWriter): void {
  openField(head, withHeadingsFrom(3, description?.lines ?? []), writer)
}

function writeServer({ url, description, variables }: Server, writer: PageWriter): void {
  writeHead(styled('api-name', code(url)), description, writer)
  for (const variable of variables) {
    const values = variable.get('enum').items.map(({ text }) => code(text))
    const facts = [
      joined([code(variable.key), plain(variable.get('description').text)]),
      joined([plain('Default:'), code(variable.get('default').text)]),
    ]
    writeFacts(values.length > 0 ? [...facts, joined([plain('Values:'), ...values])] : facts, writer, '  ')
  }
}

function writeScheme(scheme: SecurityScheme, writer: PageWriter): void {
  const { node } = scheme
  writeHead(schemeSummary(scheme), node.get('description'), writer)
  // Swagger 2.0 has its one flow in the scheme itself.
  for (const flow of node.has('flows') ? node.get('flows').entries : [node]) {
    const urls = [['flow', 'Flow'] as const, ...URLS].flatMap(([key, label]) => {
      const value = key === 'flow' && flow !== node ? flow.key : flow.get(key).text
      return value ? joined([plain(`${label}:`), code(value)]) : []
    })
    writeFacts(urls, writer, '  ')
    for (const scope of flow.get('scopes').entries)
      writeFacts([joined([plain('Scope'), code(scope.key), plain(scope.text)])], writer, '  ')
  }
}

function link(text: string, url: string): Markup {
  const label = plain(text)
  if (!url || !isSafeLink(url)) return label
  return {
    html: `<a href="${escapeHtml(url)}">${label.html}</a>`,
    markdown: `[${label.markdown}](<${url.replace(/[<>\s]/g, encodeURIComponent)}>)`,
  }
}
