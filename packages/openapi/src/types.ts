/** A JSON Schema, in the dialect of 2020-12. */
export type JsonSchema = { readonly [keyword: string]: unknown }

/** Points at one of the document's `components`. */
export type OpenApiReference = { readonly $ref: string }

/** Schemas by media type. */
export type OpenApiContent = { readonly [mediaType: string]: { readonly schema?: JsonSchema } }

/** A parameter of an operation. */
export interface OpenApiParameter {
  readonly name: string
  readonly in: 'path' | 'query' | 'header' | 'cookie'
  readonly description?: string
  readonly required?: boolean
  readonly schema?: JsonSchema
  readonly [member: string]: unknown
}

/** One answer that an operation can give. */
export interface OpenApiResponse {
  readonly description: string
  readonly headers?: { readonly [name: string]: { readonly description?: string; readonly schema: JsonSchema } }
  readonly content?: OpenApiContent
}

/** Names of security schemes that are needed together, each with its scopes. An empty one admits anonymous callers. */
export type SecurityRequirement = { readonly [scheme: string]: readonly string[] }

/** A way to authenticate, such as `{ type: 'http', scheme: 'bearer' }`. */
export interface SecurityScheme {
  readonly type: 'apiKey' | 'http' | 'mutualTLS' | 'oauth2' | 'openIdConnect'
  readonly [member: string]: unknown
}

/** One method on one path. */
export interface OpenApiOperation {
  readonly operationId: string
  readonly summary: string
  readonly tags: readonly string[]
  readonly parameters: readonly (OpenApiParameter | OpenApiReference)[]
  readonly requestBody?: { readonly required?: boolean; readonly content: OpenApiContent }
  readonly responses: { readonly [status: string]: OpenApiResponse | OpenApiReference }
  readonly security?: readonly SecurityRequirement[]
  readonly [member: string]: unknown
}

/** The operations of one path. OpenAPI 3.1 has a member for just these methods, so others go into an extension. */
export type OpenApiPath = {
  readonly [Method in 'get' | 'put' | 'post' | 'patch' | 'delete' | 'options' | 'trace']?: OpenApiOperation
} & { readonly 'x-oai-additionalOperations'?: { readonly [method: string]: OpenApiOperation } }

/** The title, the version and whatever else introduces an API. */
export interface OpenApiInfo {
  readonly title: string
  readonly version: string
  readonly description?: string
  readonly [member: string]: unknown
}

/** A URL that the paths are below. */
export interface OpenApiServer {
  readonly url: string
  readonly description?: string
  readonly [member: string]: unknown
}

/** An OpenAPI 3.1 document. It is plain JSON. */
export type OpenApiDocument = {
  readonly openapi: string
  readonly info: OpenApiInfo
  readonly servers?: readonly OpenApiServer[]
  readonly security?: readonly SecurityRequirement[]
  readonly tags: readonly { readonly name: string }[]
  readonly paths: { readonly [path: string]: OpenApiPath }
  readonly components: {
    readonly schemas: { readonly [name: string]: JsonSchema }
    readonly parameters: { readonly [name: string]: OpenApiParameter }
    readonly responses: { readonly [name: string]: OpenApiResponse }
    readonly securitySchemes?: { readonly [name: string]: SecurityScheme }
  }
}
