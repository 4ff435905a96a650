import type { MuxDescription } from 'jsonapi-kit'
import type { Components } from './components.js'
import type { OpenApiOptions } from './options.js'
import type { JsonSchema, OpenApiParameter, OpenApiResponse } from './types.js'

/** What all parts of one document share while it is being made. */
export interface Scope {
  readonly mux: MuxDescription
  readonly options: OpenApiOptions
  readonly schemas: Components<JsonSchema>
  readonly parameters: Components<OpenApiParameter>
  readonly responses: Components<OpenApiResponse>
}
