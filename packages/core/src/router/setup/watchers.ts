import { append } from '../../schema/groups.js'
import { linksTo } from '../../schema/link-rules.js'
import type { Relationship, ResourceType, Schema } from '../../schema/model.js'
import { mistake } from '../../schema/names.js'
import type { AnyAssign, AnyHook, AnyResourceHandler } from '../contract/untyped.js'
import type { Storage } from './storage.js'

/** What the application wants done when rows change: its `onChange` hooks and its `assignOnUpdate` functions. */
export class Watchers {
  readonly hooks = new Map<ResourceType, AnyHook[]>()
  readonly assigns = new Map<ResourceType, AnyAssign[]>()

  constructor(
    private readonly schema: Schema,
    private readonly storage: Storage,
  ) {}

  get any(): boolean {
    return this.hooks.size > 0 || this.assigns.size > 0
  }

  watches(type: ResourceType): boolean {
    return this.hooks.has(type) || this.assigns.has(type)
  }

  addHook(type: ResourceType, hook: AnyHook): void {
    if (typeof hook !== 'function') mistake('ResourceMux.onChange', 'the hook must be a function.')
    append(this.hooks, type, hook)
  }

  addAssign(type: ResourceType, assign: AnyAssign): void {
    if (typeof assign !== 'function') mistake('ResourceMux.assignOnUpdate', 'it takes a type and a function.')
    append(this.assigns, type, assign)
  }

  /** Throws if a type's handlers write rows that they give no way to read back, or to give values to. */
  check(type: ResourceType, handler: AnyResourceHandler | undefined): void {
    if (!handler || !this.watches(type) || this.storage.originOf(type)) return
    const where = `The handler of ${type.name}`
    if (this.assigns.has(type) && !handler.update) mistake(where, 'assignOnUpdate needs an update.')
    const links = Object.values(handler.relationships ?? {}).some((one) => one?.update ?? one?.add ?? one?.remove)
    if ((handler.create || handler.update || handler.delete || links) && !handler.find && !handler.get)
      mistake(where, 'onChange and assignOnUpdate need a find or a get, to see what a write has changed.')
  }

  /** Whether a write to a relationship can change a watched row: the one that holds the link, or that is the link. */
  watchesLinks(relationship: Relationship): boolean {
    const join = this.storage.joinOf(relationship)
    return this.watches((relationship.owner ?? relationship).parent) || (!!join && this.watches(join.type))
  }

  /** Whether a row of this type is watched, or is a link that a watched row owns. */
  watchesRows(type: ResourceType): boolean {
    return this.watches(type) || this.storage.backedBy(type).some(({ parent }) => this.watches(parent))
  }

  /** Whether deleting a row of this type for good can change a watched row. */
  watchesDeletes(type: ResourceType): boolean {
    const reached = new Set([type])
    for (const one of reached) {
      if (this.watchesRows(one) || one.relationships.some((own) => !own.owner && this.watchesLinks(own))) return true
      for (const link of linksTo(this.schema, one)) {
        if (link.onDelete === 'cascade') reached.add(link.parent)
        else if (this.mayLose(link)) return true
      }
    }
    return false
  }

  /** Whether a watched row changes or goes with the target of a link that does not cascade. */
  mayLose(link: Relationship): boolean {
    // A join table's rows go with their ends, whatever the to-ones of their type say.
    if (this.storage.backedBy(link.parent).length) return this.watchesRows(link.parent)
    return !link.required && link.onDelete !== 'restrict' && this.watchesLinks(link)
  }
}
