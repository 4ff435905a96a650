import type { Call } from '../call/call.js'
import { Lookup } from './lookup.js'
import { MemberLoader } from './members.js'
import { Visibility } from './visibility.js'

/** The ways to fetch for one call. They remember what they fetched, so a write needs new ones after it. */
export interface Loaders {
  readonly call: Call
  readonly lookup: Lookup
  readonly visibility: Visibility
  readonly members: MemberLoader
}

export function loadersFor(call: Call): Loaders {
  const lookup = new Lookup(call)
  const visibility = new Visibility(call.access, lookup)
  return { call, lookup, visibility, members: new MemberLoader(call, lookup, visibility) }
}
