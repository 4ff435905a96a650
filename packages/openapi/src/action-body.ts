import { type ActionOptions, MEDIA_TYPE, type Route } from 'jsonapi-kit'
import { isForm, outlineOf, probe } from 'jsonapi-kit/internal'
import { convertValidator } from './convert.js'
import { embed } from './embed.js'
import { objectOf } from './json-schema.js'
import { binary } from './responses.js'
import type { Scope } from './scope.js'
import type { JsonSchema, OpenApiOperation } from './types.js'

type Validator = NonNullable<ActionOptions['input']>

const ANY_OBJECT: JsonSchema = { type: 'object', additionalProperties: true, examples: [{}] }

/** Whether the validator refuses a request with no body. */
function needsInput(validator: Validator): boolean {
  const { members, optional } = outlineOf(validator)
  try {
    return !!probe(validator, members && !optional ? {} : undefined)?.issues
  } catch {
    return true
  }
}

function requiresFile({ properties = {}, required = [] }: JsonSchema): boolean {
  const members = (required as string[]).map((name) => (properties as Record<string, JsonSchema>)[name])
  return members.some((one) => ((one?.items as JsonSchema | undefined) ?? one)?.format === 'binary')
}

/** `words` name the component that describes the input. */
export function actionBody(
  scope: Scope,
  { input, accepts = [] }: NonNullable<Route['action']>,
  words: readonly string[],
): OpenApiOperation['requestBody'] {
  const uploads = Object.fromEntries(accepts.map((type) => [type, { schema: binary(type) }]))
  // With no validator, an action may or may not read a document. The mux passes on any object.
  if (!input) return { content: { ...uploads, [MEDIA_TYPE]: { schema: ANY_OBJECT } } }

  const described = convertValidator(scope.options, input, 'input', `the input of ${words.join('.')}`) ?? {}
  const name = [...words, 'input']
  const schema = scope.schemas.refer(
    name,
    () => embed(scope.schemas, name, described),
    `action ${JSON.stringify(name)}`,
  )
  const required = needsInput(input)
  const forms = Object.fromEntries(
    accepts.filter((type) => isForm(type.toLowerCase())).map((type) => [type, { schema }]),
  )
  const json = { 'application/json': { schema } }
  // `meta` can only be an object, and JSON cannot hold a file.
  const fitsMeta = described.type === undefined || described.type === 'object'
  const document = fitsMeta && { [MEDIA_TYPE]: { schema: objectOf({ meta: schema }, required ? ['meta'] : []) } }
  const needsFile = Object.keys(forms).length > 0 && requiresFile(described)
  return {
    required: required || undefined,
    content: { ...uploads, ...forms, ...(!needsFile && { ...json, ...document }) },
  }
}
