import { anyOf, arrayOf, NULL, objectOf, STRING } from './json-schema.js'
import type { Scope } from './scope.js'
import type { JsonSchema } from './types.js'

// The members that JSON:API defines, which are the same for every schema.

export const meta = ({ schemas }: Scope): JsonSchema =>
  schemas.refer(['meta'], () => ({ type: 'object', additionalProperties: true, examples: [{}] }))

const link = (scope: Scope): JsonSchema =>
  scope.schemas.refer(['link'], () =>
    anyOf([
      STRING,
      objectOf({ href: STRING, rel: STRING, title: STRING, type: STRING, meta: meta(scope) }, ['href']),
      NULL,
    ]),
  )

const linksNamed = (scope: Scope, words: readonly string[], names: readonly string[]): JsonSchema =>
  scope.schemas.refer(words, () => objectOf(Object.fromEntries(names.map((name) => [name, link(scope)]))))

export const links = (scope: Scope): JsonSchema => linksNamed(scope, ['links'], ['self', 'related'])

export const pageLinks = (scope: Scope): JsonSchema =>
  linksNamed(scope, ['page', 'links'], ['self', 'related', 'first', 'prev', 'next', 'last'])

export const pageMeta = ({ schemas }: Scope): JsonSchema =>
  schemas.refer(['page', 'meta'], () => ({
    ...objectOf({ total: { type: 'integer', minimum: 0, description: 'The size of the whole collection.' } }),
    additionalProperties: true,
  }))

/** The top-level `jsonapi` member, if the mux sends one. */
export const jsonapi = (scope: Scope): JsonSchema | undefined =>
  scope.mux.options.jsonapi &&
  scope.schemas.refer(['json', 'api'], () =>
    objectOf({ version: STRING, ext: arrayOf(STRING), profile: arrayOf(STRING), meta: meta(scope) }),
  )

export const metaDocument = (scope: Scope): JsonSchema =>
  scope.schemas.refer(['meta', 'document'], () =>
    objectOf({ meta: meta(scope), links: links(scope), jsonapi: jsonapi(scope) }),
  )

const errorObject = (scope: Scope): JsonSchema =>
  scope.schemas.refer(['error', 'object'], () =>
    objectOf({
      id: STRING,
      status: STRING,
      code: { ...STRING, description: 'Names the kind of failure, for programs.' },
      title: STRING,
      detail: STRING,
      source: objectOf({ pointer: STRING, parameter: STRING, header: STRING }),
      links: linksNamed(scope, ['error', 'links'], ['about', 'type']),
      meta: meta(scope),
    }),
  )

export const errorDocument = (scope: Scope): JsonSchema =>
  scope.schemas.refer(['error', 'document'], () =>
    objectOf({ errors: { ...arrayOf(errorObject(scope)), minItems: 1 }, jsonapi: jsonapi(scope) }, ['errors']),
  )
