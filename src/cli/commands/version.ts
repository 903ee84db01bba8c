import { installedVersion } from '../../files/installation.js'
import { EXIT, type ExitStatus } from '../command.js'

export function run(): ExitStatus {
  console.log(`docs-action ${installedVersion()}`)
  return EXIT.ok
}
