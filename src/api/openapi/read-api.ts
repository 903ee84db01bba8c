import { didYouMean } from '../../problems/nearest.js'
import { UserError } from '../../problems/problems.js'
import type { DataNode } from './data-node.js'
import type { Description } from './description.js'
import type { HttpApi, OperationTag } from './model.js'
import { readSchemes, readSecurity, readServers, swaggerServers } from './read-access.js'
import { readPayloads } from './read-payloads.js'
import { Schemas } from './schemas.js'
import { titleOfSummary } from './summary.js'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']
const OTHER_KEY = /^(?:x-.*|\$ref|summary|description|servers|parameters)$/
const MAX_OPERATIONS = 10_000

/** Throws a `UserError` if the file is not an OpenAPI description. */
export function readApi(description: Description): HttpApi {
  const { root, problems } = description
  checkVersion(root)
  const schemas = new Schemas(description)
  const [servers, schemes] = [root.has('swagger') ? swaggerServers(root) : readServers(root), readSchemes(root)]
  const tags = new Map<string, OperationTag>()
  for (const node of root.get('tags').target.items.map((tag) => tag.target)) {
    const name = node.get('name').text
    tags.set(name, {
      name,
      title: node.get('x-displayName').text || name,
      description: node.get('description'),
      operations: [],
    })
  }
  const ids = new Set<string>()
  const callbacks = new Set<unknown>()
  let count = 0

  /** `caller` is the tag of the operation that a callback belongs to. */
  function addPathItem(written: DataNode, path: string, isWebhook: boolean, caller?: string): void {
    const item = written.target
    for (const entry of item.entries.filter(({ key }) => !OTHER_KEY.test(key))) {
      if (!METHODS.includes(entry.key)) {
        problems.warn(
          entry.place,
          `"${entry.key}" is not an HTTP method, so it is left out`,
          didYouMean(entry.key, METHODS),
        )
        continue
      }
      if (++count > MAX_OPERATIONS)
        throw new UserError(`this description has more than ${MAX_OPERATIONS} operations`, {
          ...entry.place,
          fix: 'Split it into several sections.',
        })
      const [node, method] = [entry.target, entry.key.toUpperCase()]
      const id = node.get('operationId').text
      if (id && ids.has(id))
        problems.warn(
          node.get('operationId').place,
          `two operations have the id "${id}"`,
          'Links to it go to the first.',
        )
      ids.add(id)
      const summary = (node.has('summary') ? node : item).get('summary')
      const { title, isWhole } = titleOfSummary(summary.text)
      const name = node.get('tags').items[0]?.text ?? caller ?? (isWebhook ? 'Webhooks' : '')
      if (!tags.has(name)) tags.set(name, { name, title: name, operations: [] })
      tags.get(name)!.operations.push({
        node,
        method,
        path,
        id,
        title: title || id || path,
        texts: [...(isWhole ? [] : [summary]), (node.has('description') ? node : item).get('description')],
        isWebhook,
        isDeprecated: node.get('deprecated').value === true,
        servers: [node, item].map(readServers).find(({ length }) => length > 0) ?? servers,
        security:
          isWebhook && !node.has('security') ? [] : readSecurity(node.has('security') ? node : root, schemes, problems),
        ...readPayloads(node, item, schemas),
      })
      for (const callback of caller === undefined ? node.get('callbacks').entries : []) {
        for (const target of callback.target.entries) {
          if (!callbacks.has(target.value)) addPathItem(target, `${callback.key} ${target.key}`, true, name)
          callbacks.add(target.value)
        }
      }
    }
  }

  for (const key of ['paths', 'webhooks', 'x-webhooks']) {
    for (const item of root.get(key).target.entries) {
      if (!item.key.startsWith('x-')) addPathItem(item, item.key, key !== 'paths')
    }
  }
  const shown = [...tags.values()].filter((tag) => tag.operations.length > 0 || tag.description?.text)
  return {
    info: root.get('info').target,
    servers,
    schemes,
    tags: shown,
    externalDocs: root.get('externalDocs'),
  }
}

function checkVersion(root: DataNode): void {
  const version = root.get(root.has('swagger') ? 'swagger' : 'openapi')
  if (!version.exists) {
    const fix = 'Name the file that starts with "openapi:" or "swagger:".'
    throw new UserError('this file is not an OpenAPI description', { file: root.source.file, fix })
  }
  if (!/^[23](?:\.|$)/.test(version.text)) {
    throw new UserError(`version "${version.text}" of OpenAPI is unknown`, {
      ...version.place,
      fix: 'Use 2.0, 3.0 or 3.1.',
    })
  }
}
