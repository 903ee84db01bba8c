// Plays a pull request from "opened" to "live" against the stand-in for GitHub. That is TypeScript, hence the bundling.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'

if (!existsSync('dist/action.js')) execFileSync(process.execPath, ['scripts/bundle.js'], { stdio: 'inherit' })
const outfile = resolve('node_modules/.cache/docs-action/demo.mjs')
await build({
  entryPoints: ['scripts/demo/play.ts'],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
})
await import(pathToFileURL(outfile))
