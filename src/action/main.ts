import { buildSite } from '../build/build.js'

export async function main(): Promise<void> {
  await buildSite({})
}
