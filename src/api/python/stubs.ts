import type { PythonDefinition, Signature } from './model.js'

/** A stub has the types, and the code has the docstrings and the source. */
export function applyStub(code: PythonDefinition, stub: PythonDefinition): PythonDefinition {
  code.docstring ??= stub.docstring
  code.exports ??= stub.exports
  code.type = stub.type ?? code.type
  code.starImports.push(...stub.starImports)
  if (stub.overloads.length > 0) code.overloads = stub.overloads
  else if (stub.signature) code.signature = withDefaults(stub.signature, code.signature)
  for (const [name, member] of stub.members) {
    const own = code.members.get(name)
    if (member.kind !== 'import' && own?.kind === member.kind) applyStub(own, member)
    else if (!own || member.kind !== 'import') {
      code.members.set(name, member.kind === 'import' ? member : Object.assign(member, { parent: code }))
    }
  }
  return code
}

/** Stubs write `...` for a default. */
function withDefaults(stub: Signature, code: Signature | undefined): Signature {
  const defaults = new Map(code?.parameters.map((parameter) => [parameter.name, parameter.default]))
  return {
    ...stub,
    parameters: stub.parameters.map((one) => ({ ...one, default: defaults.get(one.name) ?? one.default })),
  }
}
