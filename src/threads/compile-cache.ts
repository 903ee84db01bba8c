import { createHash } from 'node:crypto'
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { cachedDataVersionTag } from 'node:v8'
import { Script } from 'node:vm'
import { isMainThread } from 'node:worker_threads'
import { installedPath } from '../files/installation.js'

interface Chunk {
  script: Script
  sourceHash: Buffer
  /** V8 accepts code only under the version and the flags that it was saved with. */
  tag: number
  cacheFile: string
  /** The processor time, in milliseconds, of the run that saved it. */
  savedAfter: number
}

type ModuleFunction = (exports: unknown, require: NodeJS.Require, filename: string, dirname: string) => void

// A cache file: a checksum of the source and the code, `savedAfter`, and the code.
const [TIME_AT, CODE_AT] = [20, 24]
/** A run that is so many times longer has probably compiled more. */
const LONGER = 1.5

let folder: string | undefined
const chunks: Chunk[] = []

/**
 * Loads the bundle's chunks with the code that V8 compiled for them in an earlier run. Node's own compile cache is
 * taken before a module runs, so it lacks nearly all functions. The action does without, since a runner is new for
 * each job, and the library leaves the process's settings alone.
 */
export function enableCompileCache(): void {
  folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : privateFolder()
  if (!folder) return
  const prefix = join(folder, isMainThread ? 'main-' : 'worker-')
  const { extensions } = createRequire(import.meta.url)
  const loadOther = extensions['.js']
  extensions['.js'] = (module, file): unknown => {
    // A tool in NODE_OPTIONS may load modules of its own.
    if (dirname(file) !== installedPath('bundle')) return loadOther(module, file)
    const run = compile(file, prefix).runInThisContext() as ModuleFunction
    return run(module.exports, createRequire(file), file, dirname(file))
  }
}

/** Each thread must ask for it. */
export function hasCompileCache(): boolean {
  return folder !== undefined
}

/** Saves the chunks that were loaded under V8's present flags. */
export function saveCompileCache(): void {
  const [tag, time] = [cachedDataVersionTag(), process.cpuUsage().user / 1000]
  try {
    for (const chunk of chunks) if (chunk.tag === tag && time > LONGER * chunk.savedAfter) save(chunk, time)
  } catch {
    // The next run compiles it again.
  }
}

/** What it holds is run, so nobody else may be able to write there. On Windows each user has a temporary folder. */
function privateFolder(): string | undefined {
  const user = process.getuid?.()
  const path = join(tmpdir(), `docs-action-compile-cache-${user ?? 'user'}`)
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 })
    const stats = lstatSync(path)
    return user === undefined || (stats.isDirectory() && stats.uid === user && !(stats.mode & 0o022)) ? path : undefined
  } catch {
    return undefined
  }
}

function compile(file: string, prefix: string): Script {
  const source = readFileSync(file)
  const [tag, sourceHash] = [cachedDataVersionTag(), createHash('sha1').update(source).digest()]
  const cacheFile = `${prefix}${tag}-${basename(file, '.js')}`
  const saved = readSaved(cacheFile, sourceHash)
  const code = `(function (exports, require, __filename, __dirname) {${source.toString()}\n})`
  const script = new Script(code, { filename: file, cachedData: saved?.subarray(CODE_AT) })
  const savedAfter = saved && !script.cachedDataRejected ? saved.readFloatLE(TIME_AT) : 0
  chunks.push({ script, sourceHash, tag, cacheFile, savedAfter })
  return script
}

function readSaved(cacheFile: string, sourceHash: Buffer): Buffer | undefined {
  try {
    const saved = readFileSync(cacheFile)
    return checksumOf(sourceHash, saved).equals(saved.subarray(0, TIME_AT)) ? saved : undefined
  } catch {
    return undefined
  }
}

function save(chunk: Chunk, time: number): void {
  const saved = Buffer.concat([Buffer.alloc(CODE_AT), chunk.script.createCachedData()])
  saved.writeFloatLE((chunk.savedAfter = time), TIME_AT)
  checksumOf(chunk.sourceHash, saved).copy(saved)
  // Another build may be reading or saving it too. The checksum tells whether that spoilt it.
  writeFileSync(chunk.cacheFile, saved)
}

/** V8 compares only the source's length, and crashes on damaged code. */
function checksumOf(sourceHash: Buffer, saved: Buffer): Buffer {
  return createHash('sha1').update(sourceHash).update(saved.subarray(TIME_AT)).digest()
}
