import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import {
  attribute,
  type CreateInput,
  defineSchema,
  type IdOf,
  type Meta,
  partial,
  type RecordOf,
  type Returned,
  toMany,
  toOne,
  type UpdateInput,
} from './index.js'

const schema = defineSchema({
  members: {
    id: 'bigint',
    clientIds: 'required',
    attributes: {
      name: z.string(),
      nickname: z.string().optional(),
      visits: z.int().default(0),
      login: attribute(z.string(), { createOnly: true }),
      pin: attribute(z.string(), { writeOnly: true }),
      joined: attribute(z.coerce.date(), { readOnly: true }),
      seen: attribute(
        z.date().default(() => new Date()),
        { readOnly: true },
      ),
      initial: attribute(z.string(), { reads: ['name'], compute: ({ name }) => `${name}`.charAt(0) }),
    },
  },
  books: {
    id: 'number',
    attributes: { title: z.string() },
    relationships: {
      owner: toOne('members', { required: true }),
      sequel: toOne('books'),
      donor: toOne('members', { readOnly: true }),
      extras: toMany(['books', 'maps']),
    },
  },
  maps: { id: 'uuid', clientIds: true },
})
type S = typeof schema
type Member = { type: 'members'; id: bigint; meta?: Meta }
type Book = { type: 'books'; id: number; meta?: Meta }
type Atlas = { type: 'maps'; id: string; meta?: Meta }

expectTypeOf<[IdOf<S, 'members'>, IdOf<S, 'books'>, IdOf<S, 'maps'>]>().toEqualTypeOf<[bigint, number, string]>()

expectTypeOf<RecordOf<S, 'members'>>().toEqualTypeOf<{
  id: bigint
  name: string
  nickname?: string | undefined
  visits: number
  login: string
  pin?: string
  joined: Date
  seen: Date
}>()
expectTypeOf<CreateInput<S, 'members'>>().toEqualTypeOf<{
  id: bigint
  name: string
  nickname?: string | undefined
  visits: number
  login: string
  pin: string
  seen: Date
}>()
expectTypeOf<UpdateInput<S, 'members'>>().toEqualTypeOf<{
  name?: string
  nickname?: string | undefined
  visits?: number
  pin?: string
}>()
expectTypeOf<CreateInput<S, 'books'>>().toEqualTypeOf<{
  title: string
  owner: Member
  sequel?: Book | null
  extras?: (Book | Atlas)[]
}>()
expectTypeOf<UpdateInput<S, 'books'>>().toEqualTypeOf<{
  title?: string
  owner?: Member
  sequel?: Book | null
  extras?: (Book | Atlas)[]
}>()
expectTypeOf<CreateInput<S, 'maps'>>().toEqualTypeOf<{ id?: string }>()

declare function send(book: Returned<S, 'books'> | readonly Returned<S, 'books'>[]): void
declare const row: { id: number; title: string; shelfMark: string }

send(row)
send({ id: 1, title: 'a', owner: 2n, sequel: null, extras: [] })
send({ id: 1, title: 'a', sequel: { type: 'books', id: 2 } })
send({ id: 1, title: 'a', sequel: { id: 2, title: 'b', sequel: { id: 3, title: 'c' } } })
send({
  id: 1,
  title: 'a',
  extras: [
    { type: 'maps', id: 'm' },
    { type: 'books', id: 2, title: 'b' },
  ],
})
// @ts-expect-error a missing attribute
send({ id: 1 })
// @ts-expect-error a mistyped attribute
send({ id: 1, title: 5 })
// @ts-expect-error a mistyped id
send({ id: '1', title: 'a' })
// @ts-expect-error the id of a member is a bigint
send({ id: 1, title: 'a', owner: 2 })
// @ts-expect-error an identifier of another type
send({ id: 1, title: 'a', sequel: { type: 'maps', id: 2 } })
// @ts-expect-error a list for a to-one
send({ id: 1, title: 'a', sequel: [2] })
// @ts-expect-error a polymorphic member needs its type
send({ id: 1, title: 'a', extras: [{ id: 2, title: 'b' }] })

send(partial({ id: 1 }))
send(partial([{ id: 1 }, { id: 2, extras: [{ type: 'maps', id: 'm' }] }]))
send({ id: 1, title: 'a', sequel: partial({ id: 2 }) })
// @ts-expect-error what a partial record does hold is still checked
send(partial({ id: 1, title: 5 }))
// @ts-expect-error and it still needs its id
send(partial({ title: 'a' }))

// An exactOptional may be missing, though its validator never gives undefined.
const exact = defineSchema({ notes: { attributes: { text: z.string().exactOptional() } } })
expectTypeOf<CreateInput<typeof exact, 'notes'>>().toEqualTypeOf<{ text?: string }>()
expectTypeOf<RecordOf<typeof exact, 'notes'>>().toEqualTypeOf<{ id: string; text?: string }>()
