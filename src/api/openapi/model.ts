import type { DataNode } from './data-node.js'
import type { Schema } from './schemas.js'

/** A description of any version of OpenAPI, in the terms of the newest. Texts that are nodes hold Markdown. */
export interface HttpApi {
  info: DataNode
  servers: Server[]
  schemes: SecurityScheme[]
  tags: OperationTag[]
  externalDocs: DataNode
}

export interface OperationTag {
  /** Empty for the operations that have none. */
  name: string
  title: string
  description?: DataNode
  operations: Operation[]
}

export interface Server {
  url: string
  description?: DataNode
  variables: DataNode[]
}

export interface SecurityScheme {
  name: string
  node: DataNode
  /** `bearer`, `basic`, `apiKey`, `oauth2` and so on. */
  kind: string
}

export interface Operation {
  node: DataNode
  method: string
  /** For a webhook or a callback, its name. */
  path: string
  id: string
  title: string
  texts: DataNode[]
  isWebhook: boolean
  isDeprecated: boolean
  servers: Server[]
  /** Any one of these will do; each needs all its schemes. */
  security: { scheme: SecurityScheme; scopes: string[] }[][]
  parameters: HttpParameter[]
  request?: MessageBody & { isRequired: boolean }
  responses: (MessageBody & { status: string; headers: HttpParameter[] })[]
}

export interface HttpParameter {
  name: string
  /** `path`, `query`, `header` or `cookie` */
  place: string
  description: DataNode
  schema: Schema
  isRequired: boolean
  isDeprecated: boolean
  example?: unknown
  /** Whether each item of a list repeats the name. */
  explodes: boolean
}

export interface MessageBody {
  description: DataNode
  media: Media[]
}

export interface Media {
  /** The media types that share the schema. */
  types: string[]
  schema?: Schema
  examples: { title: string; value: unknown }[]
}
