// Installs what the tests need and is missing: the packages of the lock file, a browser, and Git LFS.
import { execSync, spawnSync } from 'node:child_process'
import { existsSync, statSync } from 'node:fs'
import { findChromium } from './chromium.js'

const run = (command) => execSync(command, { stdio: 'inherit' })
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) run('npm ci')

const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version')

if (!process.argv.includes('--no-browser') && !(await findChromium())) {
  run(canUseApt ? 'apt-get update && apt-get install -y chromium' : 'npx playwright-core install chromium')
}

if (spawnSync('git', ['lfs', 'version']).status !== 0) {
  if (canUseApt) run('apt-get update && apt-get install -y git-lfs')
  else console.warn('Some tests need Git LFS: see https://git-lfs.com.')
}
