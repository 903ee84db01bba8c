// Runs a script that imports the mock GitHub server. That is TypeScript, which Node 20 cannot run, hence the bundling.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'

if (!existsSync('dist/action.js')) execFileSync(process.execPath, ['scripts/bundle.js'], { stdio: 'inherit' })
const [script] = process.argv.splice(2, 1)
const outfile = resolve(`node_modules/.cache/docs-action/${script}.mjs`)
await build({ entryPoints: [script], outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' })
await import(pathToFileURL(outfile))
