// Runs one step after another, each with its own environment. Loading the action takes longer than most steps do.
import { pathToFileURL } from 'node:url'

let steps = 0
let output = ''
process.stdout.write = process.stderr.write = (text) => Boolean((output += text))

process.on('message', async ({ main, cwd, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name]
  Object.assign(process.env, env)
  process.chdir(cwd)
  process.exitCode = 0
  process.removeAllListeners('beforeExit')
  output = ''
  await import(`${pathToFileURL(main)}?step=${++steps}`)
  process.send({ status: process.exitCode, output })
})
process.on('disconnect', () => process.exit())
