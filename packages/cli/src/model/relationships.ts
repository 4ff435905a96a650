import type { ApiRelationship } from './api.js'
import type { JoinTable } from './join-tables.js'
import { camel, type Names, plural, singular, wordsOf } from './names.js'
import { columnOf, isUniqueIn, type SourceForeignKey, type SourceTable } from './source.js'

/** A type whose attributes have their names, and whose relationships are being added. */
export interface Draft {
  readonly name: string
  readonly table: SourceTable
  readonly names: Names
  readonly relationships: ApiRelationship[]
}

/** Gives the type of the table that a foreign key points to. */
export type TargetOf = (foreignKey: SourceForeignKey) => Draft

const KEY_WORDS = ['id', 'uuid', 'guid', 'fk']

/** What a foreign key calls its target: `author` for `author_id`, and `country` for a `country_code` that points to `code`. */
function roleOf(table: SourceTable, foreignKey: SourceForeignKey, target: Draft): string {
  const { columns, references, name: stated = '' } = foreignKey
  if (camel(stated)) return camel(stated)
  // Of several columns, those that are named like the ones they point to tell nothing, as a tenant's does not.
  const telling = columns.filter((name, index) => columns.length === 1 || name !== references[index])
  const column = telling.findLast((name) => KEY_WORDS.includes(`${wordsOf(name).at(-1)}`)) ?? telling.at(-1) ?? ''
  const words = wordsOf(column)
  const suffixes = [...KEY_WORDS, ...wordsOf(references[columns.indexOf(column)] ?? '').slice(-1)]
  if (suffixes.includes(words.at(-1) as string)) words.pop()
  else if (KEY_WORDS.includes(words[0] as string)) words.shift()
  const role = camel(...words)
  const own = singular(target.name)
  // `userid` has no mark between its words, and Prisma's join tables have the columns `A` and `B`.
  if (role.length < 2 && target.table !== table) return own
  return !role || role.toLowerCase() === `${own}id`.toLowerCase() ? own : role
}

export const isRequired = (table: SourceTable, { columns }: SourceForeignKey): boolean =>
  columns.every((name) => !columnOf(table, name).nullable || table.key.includes(name))

export function addToOnes({ name: type, table, names, relationships }: Draft, targetOf: TargetOf): void {
  for (const foreignKey of table.foreignKeys) {
    const target = targetOf(foreignKey)
    const columns = foreignKey.columns.map((name) => columnOf(table, name))
    const role = roleOf(table, foreignKey, target)
    const name =
      role === 'type'
        ? names.take(singular(target.name), camel(singular(type), role))
        : names.take(role, camel(role, role === singular(target.name) ? 'record' : singular(target.name)))
    const generated = columns.some((column) => column.generated)
    const inKey = columns.every((column) => table.key.includes(column.name))
    relationships.push({
      is: 'toOne',
      name,
      target: target.name,
      foreignKey,
      required: !generated && isRequired(table, foreignKey) && columns.some(({ filled }) => !filled || inKey),
      access: generated || table.readOnly ? 'readOnly' : inKey ? 'createOnly' : undefined,
      comment: columns.length === 1 ? columns[0]?.comment : undefined,
    })
  }
}

/** `messagesBySender`, but `messagesFromUser` and `postsCreatedBy`. */
const qualified = (noun: string, role: string) =>
  /^(from|to) |\bby\b/.test(wordsOf(role).join(' ')) ? camel(noun, role) : camel(noun, 'by', role)

export function addInverses({ name: type, table, relationships }: Draft, targetOf: TargetOf): void {
  const toOnes = relationships.filter((one) => one.is === 'toOne')
  for (const { name: role, foreignKey, access } of toOnes) {
    const target = targetOf(foreignKey)
    const many = !isUniqueIn(table, foreignKey.columns)
    const noun = many ? plural(type) : singular(type)
    const alone = toOnes.filter((one) => one.target === target.name).length === 1
    const plain = target.table === table ? [] : alone || role === singular(target.name) ? [noun] : []
    const child = target.table === table && wordsOf(role)[0] === 'parent' ? [many ? 'children' : 'child'] : []
    const name = target.names.take(camel(foreignKey.inverseName ?? ''), ...child, ...plain, qualified(noun, role))
    // Moving a row to another parent would change its id.
    target.relationships.push({ is: 'inverse', name, target: type, many, of: role, readOnly: !!access })
  }
}

export function addManyToMany(table: SourceTable, { ends }: JoinTable, targetOf: TargetOf): void {
  const [toParent, toMember] = ends
  const [parent, member] = [targetOf(toParent), targetOf(toMember)]
  // What the table's name says besides those of its ends: `subscriptions`, for `note_subscriptions`.
  const known = [parent, member].flatMap(({ name }) => wordsOf(name).map(singular))
  const subject = wordsOf(table.name).filter((word) => !known.includes(singular(word)))
  const nameIn = (owner: Draft, foreignKey: SourceForeignKey) => {
    const role = camel(foreignKey.listName ?? '') || plural(roleOf(table, foreignKey, targetOf(foreignKey)))
    return owner.names.take(role, camel(role, 'via', ...(subject.length ? subject : [table.name])))
  }
  const name = nameIn(parent, toMember)
  parent.relationships.push({
    is: 'join',
    name,
    target: member.name,
    table,
    toParent,
    toMember,
    comment: table.comment,
  })
  const inverse = nameIn(member, toParent)
  member.relationships.push({
    is: 'inverse',
    name: inverse,
    target: parent.name,
    many: true,
    of: name,
    readOnly: false,
  })
}
