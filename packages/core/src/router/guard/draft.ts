import type { AnyRecord } from '../../schema/definition.js'
import type { Id, IdKind } from '../../schema/ids.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import { identifierOf, keyOf, type Member } from '../../schema/records.js'
import type { Lookup } from '../load/lookup.js'
import { withChanges } from '../load/stored-values.js'

/** Stands for the id that a new row is yet to get. No row has it. */
const NEW_ID: Record<IdKind, Id> = { string: '\u0000new', uuid: '\u0000new', number: Infinity, bigint: 10n ** 40n }

export const NOBODY: readonly Member[] = []

/** The members of a relationship after a write: all of them, or how they differ from those that are stored. */
export type NewMembers =
  | { readonly all: readonly Member[] }
  | { readonly all?: undefined; readonly added: readonly Member[]; readonly removed: readonly Member[] }

/** A relationship's value in a record or an input. */
export const asValue = <One>({ many }: Relationship, members: readonly One[]): readonly One[] | One | null =>
  many ? members : (members[0] ?? null)

/** Makes the test of whether a resource is one of these. */
export function among(members: readonly Member[]): (member: Member) => boolean {
  const keys = new Set(members.map(keyOf))
  return (member) => keys.has(keyOf(member))
}

export function except<One extends Member>(members: readonly One[], others: readonly Member[]): One[] {
  const isOther = among(others)
  return members.filter((member) => !isOther(member))
}

export const applied = (current: readonly Member[], change: NewMembers): readonly Member[] =>
  change.all ?? [...except(current, change.removed), ...except(change.added, current)]

export const cannotCheckLinks = ({ parent, name }: Relationship, remedy: string) =>
  new Error(`A write to ${parent.name}.${name} cannot be checked. ${remedy}`)

/** All the members that a stored row has, hidden ones too. */
export async function storedMembers(lookup: Lookup, relationship: Relationship, stored: AnyRecord | undefined) {
  const [members] = stored ? await lookup.members(relationship, [stored], false) : [NOBODY]
  if (members) return members
  throw cannotCheckLinks(relationship, 'Give it a load, or return its members from find or get.')
}

/** What a write is going to make of one row. */
export class Draft {
  /** The attributes that get a value. */
  readonly values: Record<string, unknown> = {}
  readonly links = new Map<Relationship, NewMembers>()
  /** The fields that may change, to a value that cannot be told beforehand. */
  readonly untold = new Set<string>()

  /** `knownId` is `undefined` for a new row that is yet to get one. `stored` is there if some check needs it. */
  constructor(
    readonly type: ResourceType,
    public knownId: Id | undefined,
    readonly isNew: boolean,
    readonly stored: AnyRecord | undefined,
  ) {}

  get member(): Member {
    return { type: this.type, id: this.knownId ?? NEW_ID[this.type.id.kind], record: undefined }
  }

  changes(name: string): boolean {
    const field = this.type.fields.get(name)
    return (
      this.untold.has(name) ||
      (field?.kind === 'relationship' ? this.links.has(field) : Object.hasOwn(this.values, name))
    )
  }

  /** The members that a relationship is going to have. After an add or a remove, that costs a load. */
  async membersAfter(lookup: Lookup, relationship: Relationship): Promise<readonly Member[]> {
    const change = this.links.get(relationship) ?? { added: NOBODY, removed: NOBODY }
    return change.all ?? applied(await storedMembers(lookup, relationship, this.stored), change)
  }

  /** A copy of the row with its new attributes, and with no change to its links. */
  withValues(): AnyRecord {
    const { type, knownId, values } = this
    if (!this.isNew) return withChanges(type, this.stored ?? { id: knownId }, values)
    return knownId === undefined ? { ...values } : { ...values, id: knownId }
  }

  /** The whole row as it would be, for `validate`. */
  async record(lookup: Lookup, reference: (member: Member) => object = identifierOf): Promise<AnyRecord> {
    const record = { ...this.withValues() }
    for (const relationship of this.isNew ? this.type.relationships : this.links.keys()) {
      const { name, key } = relationship
      const members = await this.membersAfter(lookup, relationship)
      if (key && key !== 'id') record[key] = members[0]?.id ?? null
      record[name] = asValue(relationship, members.map(reference))
    }
    return record
  }
}
