import { expect, test } from 'vitest'
import { compileWith, declare } from './support.js'

test.each([
  [declare('A', 'type = "text"'), /:2: error: "env.A.type" must be "string" or/],
  [declare('A', 'type = "enum"'), /:1: error: "env.A.values" is missing/],
  [declare('A', 'min = "1"'), /:3: error: "env.A.min" must be a number/],
  [declare('A', 'acess = "secret"'), /:3: error: .*"acess". Did you mean "access"/],
  [declare('A', 'type = "number"', 'url = true'), /:3: error: the number variable A cannot have the key "url"/],
  [declare('A', 'min = 9', 'default = "hunter2"'), /:4: error: the default of A must be at least 9 characters/],
  [declare('A', 'type = "number"', 'default = "1"'), /:3: error: the default of A must be a plain.*without quotes/],
  [declare('A', 'default = "${B}"'), /:3: error: the default of A cannot refer to a variable/],
  [declare('A', 'access = "secret"', 'context = "client"'), /:4: error: the secret A cannot be for the client/],
  [declare('PUBLIC_A', 'access = "secret"'), /:3: error: PUBLIC_A cannot be a secret/],
  [declare('MODE'), /:1: error: MODE is built in/],
  [declare('a-b'), /:1: error: "a-b" cannot be a variable's name/],
  ['[env]\nA = "hunter2"', /:2: error: the variable A must be declared by a table/],
  ...['GITHUB_TOKEN', 'github_token', 'ACTIONS_RUNTIME_TOKEN', 'INPUT_SECRET_ENV'].map((name) => [
    declare(name),
    /:1: error: .* can never be public/,
  ]),
])('%j', async (config, expected) => {
  const { problems } = await compileWith({ A: 'hunter2' }, { 'docs/config.toml': config })
  expect(problems).toEqual([expect.stringMatching(expected)])
  expect(problems[0]).not.toContain('hunter2')
})
