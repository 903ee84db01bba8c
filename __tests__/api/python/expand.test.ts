import { inflateSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { compareWithRef } from '../../../src/diff/compare.js'
import { compileDocs, compileRepo } from '../../support/compile.js'
import { makeRepo } from '../../support/repo.js'

const PACKAGE = {
  'src/pot/__init__.py':
    '"""Pots."""\nfrom . import _more\nfrom ._core import *\nfrom ._more import Lid\nfrom os import sep\n__all__ = ["Pot", "fill"]\n__all__ += _more.__all__\n',
  'src/pot/_more.py': '__all__ = ["Lid"]\nclass Lid:\n    """A cover."""\n    def lift(self):\n        """Up."""\n',
  'src/pot/tools.py': 'def stir():\n    """Round."""\n',
  'src/pot/_core.py': `from typing import TYPE_CHECKING
if TYPE_CHECKING:
    from pot import Lid

class Base:
    def wash(self):
        """Clean."""

class Pot(Base):
    """A pot."""
    def __init__(self, lid: "Lid | None" = None):
        """Make one."""
        self.lid: Lid = lid
        """Its cover."""
    def warm(self):
        """Heat."""
    def cool(self): ...
    def _scrub(self):
        """Private."""
    @property
    def size(self) -> int:
        """Litres."""

def fill(pot: Pot): """Fill."""
`,
}

const directive = (name, options) => `::: ${name}\n    options: ${JSON.stringify(options ?? {})}\n`
const idsIn = (html) => [...html.matchAll(/<h\d id="([\w.]+\.\w+)"/g)].map(([, id]) => id.replace(/^pot\.(Pot\.)?/, ''))

async function copyOf(source, options, more = {}) {
  const { read, problems } = await compileDocs({ 'm.py': source, 'docs/index.md': directive('m', options), ...more })
  expect(problems).toEqual([])
  return read('index.md')
}

test('the options choose and order the members', async () => {
  const cases = [
    ['pot.Pot', {}, 'lid size __init__ warm'],
    ['pot.Pot', { members: ['warm', 'cool', 'wash'] }, 'warm cool wash'],
    ['pot.Pot', { members: false }, ''],
    ['pot.Pot', { filters: ['^_', '!init'] }, 'lid size _scrub warm'],
    ['pot.Pot', { filters: ['^w'], inherited_members: true }, 'warm wash'],
    ['pot.Pot', { members_order: 'source', group_by_category: false }, '__init__ lid warm size'],
    ['pot.Pot', { show_if_no_docstring: true, merge_init_into_class: true }, 'lid size cool warm'],
    ['pot', { filters: ['^[A-Z]', 'fill'] }, 'Lid Pot fill'],
    ['pot', { filters: ['^(tools|stir)$'], show_submodules: true }, 'tools tools.stir'],
  ]
  const pages = cases.map(([name, options], index) => [`docs/p${index}.md`, directive(name, options)])
  const { read, problems } = await compileDocs({ ...PACKAGE, ...Object.fromEntries(pages) })
  expect(problems).toEqual([])
  expect(cases.map((_, index) => idsIn(read(`/p${index}/`)).join(' '))).toEqual(cases.map(([, , ids]) => ids))
})

test('types, references and the inventory lead to an entry under any of its names', async () => {
  const { read, problems, site } = await compileDocs({
    ...PACKAGE,
    'docs/config.toml': 'repo_url = "https://github.com/o/r"',
    'docs/index.md':
      '# Home\n\n[a *lid*][pot._more.Lid] [pot.Pot.warm][] [os.sep][] [`pot.sep`][] [top][usage] a[i][j] `[b][c]`',
    'docs/lid.md': '## Usage\n\n### ::: pot.Lid',
    'docs/pot.md': '!!! note\n\n    ::: pot.Pot\n',
  })
  expect(problems).toEqual([])
  expect(read('/')).toContain(
    '<a href="/lid/#pot.Lid">a <em>lid</em></a> <a href="/pot/#pot.Pot.warm">pot.Pot.warm</a> <code>os.sep</code> <code>pot.sep</code> <a href="/lid/#usage">top</a> a[i][j] <code>[b][c]</code>',
  )
  expect(read('index.md')).toContain('[a *lid*](/lid/#pot.Lid) [pot.Pot.warm](/pot/#pot.Pot.warm) `os.sep`')
  expect(read('/pot/')).toMatch(/callout-note[^]*lid: <span class="kt"><a href="\/lid\/#pot.Lid">Lid<\/a> \|/)
  expect(read('/lid/')).toMatch(/<h3 id="pot.Lid">.*\/src\/pot\/_more.py#L2"[^]*<h4 id="pot.Lid.lift">/)

  const inventory = Buffer.from(site.files.read('objects.inv'))
  const lines = inflateSync(inventory.subarray(inventory.indexOf('zlib.\n') + 6)).toString()
  expect(lines).toContain('pot.Lid.lift py:method 1 lid/#$ -\n')
  expect(lines).toContain('pot._more.Lid py:class 2 lid/#pot.Lid -\n')
})

test('each fault is a warning at its own file and line, and the rest builds', async () => {
  const { read, problems, notes } = await compileDocs({
    'lib/py/m/__init__.py':
      'x = (\ndef good():\n    """Fine.\n\n    See [this](gone.md), [that](other.md).\n    ```\n    """\ndef hidden(): ...',
    'docs/other.md': '',
    'docs/index.md': `---\ntitle: A\n---\n::: m.god\n\n${directive('m', { members: ['good', 'goof'], heading_level: 9, shiny: 1, loud: 1 })}\n[m.hidden][] [m.goood][] [a][gone]\n\n::: far.Away\n\n## End`,
  })
  expect(problems).toEqual([
    'docs/index.md:4: warning: the Python object "m.god" does not exist. Did you mean "m.good"?',
    'docs/index.md:6: warning: "m" has no member "goof". Did you mean "good"?',
    'docs/index.md:7: warning: the option "heading_level" is ignored. It must be a number from 1 to 6.',
    expect.stringContaining('docs/index.md:9: warning: reference to "m.hidden" has no entry on any page'),
    'docs/index.md:9: warning: reference to "m.goood" has no target. Did you mean "m.good"?',
    'docs/index.md:9: warning: reference to "gone" has no target',
    expect.stringContaining('docs/index.md:11: warning: the source of "far.Away" is not in this repository'),
    expect.stringContaining('lib/py/m/__init__.py:1: warning: this Python does not parse: "(" is never closed'),
    'lib/py/m/__init__.py:5: warning: link to "gone.md" has no target',
  ])
  expect(notes).toEqual([
    'docs/index.md:7: note: these options of the Python reference have no effect: "shiny", "loud"',
  ])
  expect(read('/')).toContain('<h2 id="end">')
})

test('containers, code and comments keep their meaning, though modules have their names', async () => {
  const body =
    '::: tip\nA\n:::\n\n::: box\nB\n:::\n\n```\n::: box.f\n```\n\n    ::: box.f\n\n<!--\n::: box.f\n-->\n\n[a][b]'
  const [withPython, without] = await Promise.all(
    [{ 'tip.py': '', 'box.py': 'def f(): ...' }, {}].map((files) => compileDocs({ ...files, 'docs/index.md': body })),
  )
  expect([withPython.read('/'), withPython.problems]).toEqual([without.read('/'), without.problems])
})

test('overloads, dataclasses, enums, stubs and Annotated docs', async () => {
  const source = `
@overload
def f(a: int) -> int: ...
@overload
def f(a: "list['A']", b: Literal["x"] = "x") -> str: ...
def f(a, b=None): """Either."""

@deprecated("Use f.")
async def g(first_long_parameter: Annotated[
    str, Doc("""
        The **first**.
        """)], second_long_parameter: dict[
    str, int,
] = {}): ...

def typed(a=1): """From a stub."""

@dataclass
class A:
    a: int
    count: ClassVar[int] = 0
@dataclass
class B(A):
    """B."""
    b: list = field(default_factory=list)
    c: int = field(init=False)
    d: int = field(default=1, kw_only=True)

class Colour(enum.Enum):
    """Colours."""
    RED = 1
`
  const copy = await copyOf(source, {}, { 'm.pyi': 'def typed(a: int = ...) -> str: ...' })
  for (const expected of [
    'def f(a: int) -> int\ndef f(a: list[A], b: Literal["x"] = "x") -> str\n',
    'async def g(\n    first_long_parameter: str,\n    second_long_parameter: dict[str, int] = {},\n)',
    '"Deprecated"\n    Use f.',
    '- `first_long_parameter`, `str`, required  \n  The **first**.',
    'def typed(a: int = 1) -> str',
    'class B(a: int, b: list = list(), *, d: int = 1)',
    'RED = 1',
  ]) {
    expect(copy).toContain(expected)
  }
})

test('code stays text, and includes nothing', async () => {
  const { read, problems } = await compileDocs({
    'secret.txt': 'hidden words',
    'm.py':
      'def f(a="<script>{{< env name=\\"A\\" />}}"):\n    """Doc."""\n    return "{{#include secret.txt}} <!--@include: secret.txt-->"',
    'docs/index.md': '::: m.f',
  })
  expect(problems).toEqual([])
  expect(read('/')).toContain('&lt;script&gt;{{&lt; env')
  expect(read('/')).not.toMatch(/<script|hidden words/)
})

test('imports and base classes that lead in a circle end', async () => {
  const source = 'from m import *\nfrom n import a\nclass A(B):\n    """A."""\nclass B(A): ...'
  expect(await copyOf(source, { inherited_members: true }, { 'n.py': 'from m import a\nfrom m import *' })).toContain(
    'class A',
  )
})

test("mkdocs.yml gives the paths and the options, and mkautodoc's form is read", async () => {
  const handler =
    '{ python: { paths: [a/b/c/d/e], inventories: [x], options: { show_root_heading: true, heading_level: 4 } } }'
  const { read, problems } = await compileDocs({
    'mkdocs.yml': `site_name: A\nplugins:\n  - mkdocstrings: { handlers: ${handler} }`,
    'a/b/c/d/e/m.py': 'class A:\n    """Words."""\n    def one(self): ...\n    def two(self): ...',
    'docs/index.md': '::: m.A\n\n[the glossary][term-iterable] [-O][]',
    'docs/auto.md': '## `A`\n\n::: m.A\n    :members: two',
  })
  expect(problems).toEqual([])
  expect(read('/')).toMatch(/<h4 id="m.A">[^]*Words[^]*<p>the glossary <code>-O<\/code><\/p>/)
  expect(read('/auto/').match(/<h3 id="[^"]*"|Words/g)).toEqual(['<h3 id="m.A.two"'])
})

test('a preview shows a changed docstring, and not the lines that it moved', async () => {
  const source = (words) => `def a():\n    """${words}"""\ndef b():\n    """B."""\n`
  const repo = makeRepo({
    'm.py': source('A.'),
    'docs/a.md': '::: m.a',
    'docs/b.md': '::: m.b',
    'docs/config.toml': 'repo_url = "https://github.com/o/r"',
  })
  const base = repo.commit()
  const { site, read } = await compileRepo(repo.write({ 'm.py': source('A.\n\n    More.') }))
  const { pages } = await compareWithRef(site, [], { cwd: repo.root }, base)
  expect(pages).toMatchObject([{ kind: 'changed', url: '/a/' }])
  expect(site.inputs()).toContain('m.py')
  expect([read('/a/'), read('/')].map((html) => html.includes('_theme/api.'))).toEqual([true, false])
})

test("the source of an object in a submodule is linked in that submodule's repository", async () => {
  const { read } = await compileDocs({
    '.gitmodules': '[submodule "lib"]\npath = lib\nurl = https://github.com/acme/pot.git\n',
    'lib/pot/__init__.py': 'def fill():\n    """Fill."""\n',
    'docs/config.toml': 'repo_url = "https://github.com/acme/docs"',
    'docs/index.md': '::: pot.fill\n',
  })
  expect(read('/')).toContain('href="https://github.com/acme/pot/blob/HEAD/pot/__init__.py#L1"')
})

test('"yes" and "no" are flags', async () => {
  const { read, problems } = await compileDocs({
    'm.py': 'def boil():\n    """Heats it."""\n    return secret_recipe',
    'docs/index.md': '::: m.boil\n    options:\n      show_root_heading: yes\n      show_source: no',
  })
  expect(problems).toEqual([])
  expect(read('/')).toMatch(/<h2 id="m.boil"/)
  expect(read('/')).not.toContain('secret_recipe')
})

test('of an option that is given twice, the last counts', async () => {
  const page = '::: pot.Pot\n    options:\n      members:\n      members: [cool]\n'
  const { read, problems } = await compileDocs({ ...PACKAGE, 'docs/index.md': page })
  expect([problems, idsIn(read('/'))]).toEqual([[], ['cool']])
})

test("a docstring's link to its own heading works", async () => {
  expect(await copyOf('"""See [below](#more-tea).\n\n## More tea\n"""')).toContain('#m--more-tea)')
})
