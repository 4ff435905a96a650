export type { Change } from './contract/change.js'
export type { CheckedHandler } from './contract/checked-handler.js'
export type { BaseContext, FindContext, LoadContext, RequestContext, Selection } from './contract/context.js'
export type {
  Action,
  ActionOptions,
  Handler,
  Loaded,
  Middleware,
  RelationshipHandler,
  ResourceHandler,
  Violation,
} from './contract/handlers.js'
export type { ErrorReport, InputReader, MuxOptions, ResponseReport } from './contract/options.js'
export type { FieldRule, Policies, Policy, Rule, RuleContext } from './contract/policy.js'
export {
  type ActionRoute,
  type Intent,
  type RequestLine,
  type Resolver,
  resolve,
  type Target,
} from './contract/resolver.js'
export { type Mountable, type MuxDescription, ResourceMux } from './resource-mux.js'
export type { Route } from './setup/endpoints.js'
export type { PageHandler } from './setup/registry.js'
