// node bench/griffe.js <package folder>... compares the members and signatures on our pages with those that griffe reads.
// Both only parse the package. PYTHON names an interpreter that has griffe, such as Debian's with python3-griffe.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { decodeHTML } from 'entities'
import { CLI, writeFiles } from './contenders.js'

const ORACLE = `
import json, sys
from griffe.loader import GriffeLoader
found, modules = {}, []
def visit(one):
    if one.is_module: modules.append(one.path)
    else: found[one.path] = None
    if one.is_function and not one.overloads:
        found[one.path] = [[p.name.lstrip('*'), str(p.annotation or ''), '' if 'variadic' in p.kind.value else str(p.default or '')] for p in one.parameters] + [['', str(one.returns or ''), '']]
    for member in one.members.values():
        if not member.is_alias and not one.is_function and member.name != '__all__': visit(member)
visit(GriffeLoader(search_paths=['.'], allow_inspection=False).load_module(sys.argv[1]))
print(json.dumps([modules, found]))
`

const CONFIG = '[python.options]\nfilters = []\nshow_if_no_docstring = true\nshow_source = false\n'

/** The two differ in how they print an expression, not in what it is. */
const bare = (code) => code.replace(/[\s"'(),*/]/g, '')

function ourSignatures(folder, modules) {
  const signatures = new Map()
  for (const index of modules.keys()) {
    const html = readFileSync(join(folder, `out/m${index}/index.html`), 'utf8')
    for (const [, id, code] of html.matchAll(/<h\d id="([\w.]+)"><code>.*?api-signature"[^>]*>(.*?)<\/pre>/gs)) {
      signatures.set(id, decodeHTML(code.replace(/<[^>]*>/g, '')))
    }
  }
  return signatures
}

function isSame(ours, theirs) {
  const part = ([name, type, value]) => bare(`${name}${type && (name ? ':' : '->') + type}${value && `=${value}`}`)
  const written = bare(ours.slice(ours.indexOf('(')))
  // We leave out `self` and `cls`.
  return [theirs, theirs.slice(1)].some((parts) => parts.map(part).join('') === written)
}

for (const source of process.argv.slice(2)) {
  const [name, folder] = [basename(source), mkdtempSync(join(tmpdir(), 'docs-action-griffe-'))]
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder, maxBuffer: 1e9, stdio: 'pipe' })
  cpSync(source, join(folder, name), { recursive: true })
  const [modules, found] = JSON.parse(run(process.env.PYTHON ?? '/usr/bin/python3', '-I', '-c', ORACLE, name))
  const pages = modules.map((module, index) => [`docs/m${index}.md`, `::: ${module}\n`])
  writeFiles(folder, { ...Object.fromEntries(pages), 'docs/config.toml': CONFIG })
  run(process.execPath, CLI, 'build', 'docs', 'out')

  const ours = ourSignatures(folder, modules)
  const members = Object.keys(found)
  const functions = members.filter((id) => found[id] && ours.has(id))
  const missing = members.filter((id) => !ours.has(id))
  const different = functions.filter((id) => !isSame(ours.get(id), found[id]))
  const share = (all, wrong) => `${all.length - wrong.length} of ${all.length}`
  console.log(`${name}: ${share(members, missing)} members, ${share(functions, different)} signatures`)
  for (const id of missing) console.log(`  missing: ${id}`)
  for (const id of different)
    console.log(`  ${id}\n    ours:   ${ours.get(id).replace(/\s+/g, ' ')}\n    griffe: ${JSON.stringify(found[id])}`)
  rmSync(folder, { recursive: true })
}
