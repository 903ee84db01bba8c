// Installs what the tests need and is missing: the packages of the lock file, Chromium, and Git LFS.
import { execSync, spawnSync } from 'node:child_process'
import { existsSync, statSync } from 'node:fs'
import { findChromium, findHeadlessShell } from './chromium.js'

const run = (command) => execSync(command, { stdio: 'inherit' })
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) run('npm ci')

const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version')
let isUpdated = false

function installWithApt(name) {
  if (!isUpdated) run('apt-get update')
  isUpdated = true
  run(`apt-get install -y ${name}`)
}

const needsBrowser = !process.argv.includes('--no-browser')

if (needsBrowser && !(await findChromium())) {
  if (canUseApt) installWithApt('chromium')
  else run('npx playwright-core install chromium')
}

if (needsBrowser && canUseApt && !findHeadlessShell()) {
  try {
    installWithApt('chromium-headless-shell')
  } catch {
    console.warn("Without Chromium's headless shell, the tests use the whole browser and take longer.")
  }
}

if (spawnSync('git', ['lfs', 'version']).status !== 0) {
  if (canUseApt) installWithApt('git-lfs')
  else console.warn('Some tests need Git LFS: see https://git-lfs.com.')
}
