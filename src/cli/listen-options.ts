import type { ListenOptions } from '../server/listen.js'
import type { Invocation } from './command.js'
import { UsageError } from './usage-error.js'

export function listenOptions({ values }: Invocation): ListenOptions {
  const port = values.get('port')
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new UsageError(`"${port}" is not a port`, { fix: 'Give --port a number from 0 to 65535.' })
  }
  // To Node an empty host means every network interface.
  return { port: port === undefined ? undefined : Number(port), host: values.get('host') || undefined }
}
