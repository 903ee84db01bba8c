import { didYouMean } from '../../problems/nearest.js'
import type { Problems } from '../../problems/problems.js'
import type { DataNode } from './data-node.js'
import type { Operation, SecurityScheme, Server } from './model.js'

const MAX_ALTERNATIVES = 20

export function readServers(holder: DataNode): Server[] {
  return holder.get('servers').items.map((server) => ({
    url: server.get('url').text,
    description: server.get('description'),
    variables: server.get('variables').entries,
  }))
}

export function swaggerServers(root: DataNode): Server[] {
  const [host, path] = [root.get('host').text, root.get('basePath').text]
  const schemes = root
    .get('schemes')
    .items.map(({ text }) => text)
    .sort()
    .reverse()
  const urls = host ? (schemes.length > 0 ? schemes : ['https']).map((scheme) => `${scheme}://${host}${path}`) : [path]
  return urls.filter(Boolean).map((url) => ({ url, variables: [] }))
}

export function readSchemes(root: DataNode): SecurityScheme[] {
  const defined = root.has('swagger')
    ? root.get('securityDefinitions')
    : root.get('components').getThroughRef('securitySchemes')
  return defined.target.entries.map(({ key: name, target: node }) => {
    const type = node.get('type').text
    return { name, node, kind: type === 'http' ? node.get('scheme').text.toLowerCase() : type }
  })
}

export function readSecurity(holder: DataNode, schemes: SecurityScheme[], problems: Problems): Operation['security'] {
  const alternatives = holder.get('security').items.slice(0, MAX_ALTERNATIVES)
  return alternatives.map(({ entries }) =>
    entries.flatMap((entry) => {
      const scheme = schemes.find(({ name }) => name === entry.key)
      if (scheme) return { scheme, scopes: entry.items.map(({ text }) => text) }
      const names = schemes.map(({ name }) => name)
      problems.warn(entry.place, `the security scheme "${entry.key}" is not defined`, didYouMean(entry.key, names))
      return []
    }),
  )
}
