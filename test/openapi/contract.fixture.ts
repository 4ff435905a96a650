import { Validator } from '@seriousme/openapi-schema-validator'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { expect } from 'vitest'

export const resolve = (document, node) =>
  node?.$ref?.startsWith('#/')
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], document)
    : node

/** Every operation of a document, with its parameters resolved. */
export const operationsOf = (document) =>
  Object.entries(document.paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, operation]: [string, object]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
      parameters: operation.parameters?.map((one) => resolve(document, one)),
    })),
  )

/** The parameters of one operation, by name. */
export const parametersAt = (document, path, method = 'get') =>
  Object.fromEntries(
    document.paths[path][method].parameters.map((one) => resolve(document, one)).map((one) => [one.name, one]),
  )

const validator = new Validator()

export async function expectValid(document) {
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true })
  expect(validator.version).toBe('3.1')
  // The validator does not look into schemas. Ajv in strict mode refuses an unknown keyword or a dangling reference.
  const problems = checker(document)
  for (const name of Object.keys(document.components.schemas)) problems({ $ref: `#/components/schemas/${name}` }, {})
}

/**
 * Gives a function that lists what is wrong with a value under one of the document's schemas. Objects are closed
 * first, so that a member that the document fails to mention counts as wrong.
 */
export function checker(document) {
  const ajv = new Ajv({ allErrors: true, allowUnionTypes: true, inlineRefs: false, code: { optimize: false } })
  addFormats(ajv)
  // OpenAPI's registry of formats has this one, and Ajv does not.
  ajv.addFormat('decimal', /^-?\d+(\.\d+)?$/)
  const prepare = (schema) =>
    JSON.parse(JSON.stringify(schema).replaceAll('"#/components/schemas/', '"urn:test:api#/$defs/'), (_, value) =>
      value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value,
    )
  ajv.addSchema({ $id: 'urn:test:api', $defs: prepare(document.components.schemas) })
  const compiled = new Map()
  return (schema, value) => {
    const key = JSON.stringify(schema)
    if (!compiled.has(key)) compiled.set(key, ajv.compile(prepare(schema)))
    const validate = compiled.get(key)
    return validate(value) ? [] : validate.errors.map((error) => `${error.instancePath} ${error.message}`)
  }
}
