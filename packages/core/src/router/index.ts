export type { BaseContext, FindContext, LoadContext, RequestContext, Selection } from './context.js'
export type { Route } from './endpoints.js'
export type {
  Action,
  ActionOptions,
  Handler,
  Loaded,
  Middleware,
  RelationshipHandler,
  ResourceHandler,
  Violation,
} from './handlers.js'
export type { ErrorReport, InputReader, MuxOptions, ResponseReport } from './options.js'
export type { FieldRule, Policies, Policy, Rule, RuleContext } from './policy.js'
export type { PageHandler } from './registry.js'
export { type ActionRoute, type Intent, type RequestLine, type Resolver, resolve, type Target } from './resolver.js'
export { type Mountable, type MuxDescription, ResourceMux } from './resource-mux.js'
