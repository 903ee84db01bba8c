/** Each language, then the other names that people write for it. The first name is that of its grammar. */
const COMMON = `
text txt plain plaintext none nohighlight no-highlight output
console shell-session shellsession sh-session bash-session terminal doscon
pwsh-session powershell-session ps1con
pycon python-repl python-console
diff patch udiff
bash sh shell zsh ksh ash dash fish csh tcsh shellscript shell-script nu nushell bashrc zshrc
c h
cpp c++ cc cxx hpp hxx h++ cuda cu metal
csharp c# cs dotnet
css postcss pcss
docker dockerfile containerfile
dotenv env
go golang
graphql gql
hcl tf terraform tfvars opentofu
http https
ini cfg conf dosini gitconfig npmrc desktop
java
javascript js mjs cjs node nodejs es6 ecmascript
json jsonc jsonl ndjson geojson webmanifest jsonld ipynb
json5 hjson jsonnet
jsx react javascriptreact
kotlin kt kts
makefile make mk mf gnumakefile just justfile
markdown md mdx mkd rmd mdoc markdoc
markup html htm xhtml angular-html
xml svg xsl xslt xsd rss atom plist xaml csproj mathml wsdl
php php8
powershell ps1 pwsh ps posh psm1
python py py3 python3 python2 pyi ipython gyp starlark bazel bzl cython pyx mojo sage
requirements pip-requirements
ruby rb gemfile gemspec podfile rake jruby
rust rs
scss
sql mysql postgres postgresql pgsql psql plpgsql sqlite tsql t-sql mssql mariadb bigquery hql cql ddl
swift
toml
tsx typescriptreact
typescript ts mts cts angular-ts
vue vue-html
svelte
astro
go-template gotemplate gotmpl go-text-template helm tmpl
go-html-template gohtml
prisma
yaml yml`

const RARE = `
abap|abnf|actionscript as3|ada|agda|antlr4 antlr g4|apacheconf apache htaccess|apex|apl|applescript osascript
arduino ino|armasm arm aarch64|asciidoc adoc|asm6502|aspnet aspx|autohotkey ahk|autoit|awk gawk|basic qbasic
batch bat cmd dos batchfile winbatch|bicep|bison yacc|bnf|brainfuck bf|cfscript coldfusion cfc|cil msil
clojure clj cljs edn|cmake|cobol|coffeescript coffee|coq rocq|crystal cr|cshtml razor blazor|csv|cue|cypher|d dlang
dart flutter|dax|dhall|django jinja jinja2 j2 nunjucks njk htmldjango html+jinja html+django tera
dns-zone-file dns zone|dot graphviz gv|ebnf|editorconfig|eiffel|ejs eta|elixir ex exs iex|elm|erb html+erb|erlang erl
excel-formula excel|factor|flow|fortran f90 f95|fsharp f# fs fsx|ftl freemarker|gcode|gdscript gd|gettext po pot
gherkin cucumber feature|glsl vert frag|gml|gn|go-module go-mod gomod go.mod|gradle|groovy jenkinsfile nextflow|haml
handlebars hbs mustache|haskell hs|haxe hx|hlsl|idris|iecst|ignore gitignore dockerignore npmignore|io|j
javastacktrace|jq|jsstacktrace|julia jl|kusto kql|latex tex context|less|lilypond|linker-script ld|liquid
lisp elisp emacs-lisp common-lisp cl|livescript|llvm llvm-ir ll|log logs|lua luau|matlab octave|mermaid mmd|mongodb
moonscript|nasm asm assembly x86asm x86 masm gas|nginx nginxconf|nim|nix|nsis
objectivec objc objective-c obj-c objective-c++ objective-cpp objcpp|ocaml ml|odin|opencl|openqasm qasm
pascal delphi objectpascal|perl pl pm|plant-uml plantuml puml|plsql|powerquery|processing|prolog|promql
properties java-properties|protobuf proto proto3|pug jade|puppet|purescript purs|q|qml|qsharp q#|r rscript|racket rkt
reason reasonml|regex regexp|rego|rescript|rest rst restructuredtext|robotframework robot|sas|sass|scala sbt
scheme scm|smali|smalltalk|smarty|sml|solidity sol|sparql|splunk-spl spl splunk|stan|stata|stylus styl
systemd service|tcl|textile|turtle ttl|twig|uri url|v vlang|vala|vbnet vb.net|velocity|verilog systemverilog sv|vhdl
vim viml vimscript|visual-basic vb vba vbs vbscript|wasm wat|web-idl webidl|wgsl|wiki mediawiki wikitext
wolfram mathematica|xquery|yang|zig`

export interface LanguageName {
  id: string
  group: 'common' | 'rare'
}

function namesIn(table: string, group: LanguageName['group']): [string, LanguageName][] {
  const rows = table.trim().split(/[\n|]/)
  return rows.flatMap((row) => {
    const names = row.split(' ')
    const language = { id: names[0] ?? '', group }
    return names.map((name): [string, LanguageName] => [name, language])
  })
}

export const LANGUAGE_NAMES: ReadonlyMap<string, LanguageName> = new Map([
  ...namesIn(COMMON, 'common'),
  ...namesIn(RARE, 'rare'),
])

/** A file's name, such as `pyproject.toml`, stands for the language of its extension. */
export function findLanguage(name: string): LanguageName | undefined {
  const lower = name.toLowerCase()
  return LANGUAGE_NAMES.get(lower) ?? LANGUAGE_NAMES.get(lower.slice(lower.lastIndexOf('.') + 1))
}
