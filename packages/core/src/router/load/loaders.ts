import type { Call } from '../call/call.js'
import type { Origin } from '../contract/origin.js'
import { Finder } from './finder.js'
import { Lookup } from './lookup.js'
import { MemberLoader } from './members.js'
import { Visibility } from './visibility.js'

/** The ways to fetch for one call. They remember what they fetched, so a write needs new ones after it. */
export interface Loaders {
  readonly call: Call
  readonly finder: Finder
  readonly lookup: Lookup
  readonly visibility: Visibility
  readonly members: MemberLoader
}

/** With `store`, rows are looked for there, whatever the handlers of their type are. */
export function loadersFor(call: Call, store?: Origin): Loaders {
  const finder = new Finder(call, store)
  const lookup = new Lookup(call, finder)
  const visibility = new Visibility(call.access, finder, lookup)
  return { call, finder, lookup, visibility, members: new MemberLoader(call, lookup, visibility) }
}
