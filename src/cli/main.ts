import { installedVersion } from '../files/installation.js'

export function main(): void {
  console.log(`docs-action ${installedVersion()}`)
}
