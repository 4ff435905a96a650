import type { Attribute, AttributeName, Route, Schema, TypeName } from 'jsonapi-kit'
import type {
  JsonSchema,
  OpenApiInfo,
  OpenApiOperation,
  OpenApiServer,
  SecurityRequirement,
  SecurityScheme,
} from './types.js'

/** What a document says besides that which the mux knows. */
export interface OpenApiOptions<S extends Schema = Schema> {
  /** The default title is `API`, and the default version `1.0.0`. */
  readonly info?: Partial<OpenApiInfo>
  /** By default the mux's `baseUrl`, or else the mount of the request for the document. */
  readonly servers?: readonly OpenApiServer[]
  readonly securitySchemes?: { readonly [name: string]: SecurityScheme }
  /** The alternatives that a caller has. By default each scheme is one. Add `{}` to admit anonymous callers. */
  readonly security?: readonly SecurityRequirement[]
  /**
   * Converts a validator that has no Standard JSON Schema, such as Valibot's, to JSON Schema 2020-12. `input` is what
   * it takes and `output` what it gives. It is asked first, for every attribute: give `undefined` to pass.
   */
  jsonSchema?(validator: Attribute['validator'], side: 'input' | 'output'): object | undefined
  /** Schemas that take the place of the validators', as an attribute with `encode` and `decode` needs. */
  readonly attributes?: { readonly [T in TypeName<S>]?: { readonly [Name in AttributeName<S, T>]?: JsonSchema } }
  /** `false` leaves out the parameter for each operator of each field, such as `filter[views][gt]`. */
  readonly operatorParameters?: boolean
  /** Changes each operation, to add a custom parameter for instance. Atomic operations have no `route`. */
  readonly operation?: (operation: OpenApiOperation, route: Route | undefined) => OpenApiOperation
}

/** The options of `serveOpenApi`. Each path is one segment below the mount. */
export interface ServeOptions<S extends Schema = Schema> extends OpenApiOptions<S> {
  /** The default is `/openapi.json`. */
  readonly documentPath?: string
  /** The default is `/docs`. With `false` there is no page, and no need for `swagger-ui-dist`. */
  readonly docsPath?: string | false
}

const NAMES = [
  'info',
  'servers',
  'securitySchemes',
  'security',
  'jsonSchema',
  'attributes',
  'operation',
  'operatorParameters',
]

function checkNames(given: object, known: readonly string[], what: string): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new TypeError(`${JSON.stringify(unknown)} is not ${what}. There are: ${known.join(', ') || 'none'}.`)
}

/** Throws for a name that would be ignored, or would make the document invalid. */
export function checkOptions(schema: Schema, options: OpenApiOptions, others: readonly string[] = []): void {
  checkNames(options, [...NAMES, ...others], 'an OpenAPI option')
  const schemes = Object.keys(options.securitySchemes ?? {})
  for (const requirement of options.security ?? []) checkNames(requirement, schemes, 'one of the securitySchemes')
  for (const [type, attributes] of Object.entries(options.attributes ?? {})) {
    const names = schema.type(type).attributes.map(({ name }) => name)
    checkNames(attributes ?? {}, names, `an attribute of ${type}`)
  }
}
