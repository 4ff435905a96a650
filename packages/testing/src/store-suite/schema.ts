import type { StandardSchemaV1 } from '@standard-schema/spec'
import { attribute, defineSchema, type Kind, toMany, toOne } from 'jsonapi-kit'

// The suite depends on no validation library. A store never validates, so these only say what may be empty.
function validator<Value>(empty: readonly unknown[]): StandardSchemaV1<Value> {
  const validate = (value: unknown) =>
    value == null && !empty.includes(value)
      ? { issues: [{ message: 'A value is required' }] }
      : { value: value as Value }
  return { '~standard': { version: 1, vendor: 'jsonapi-kit', validate } }
}

const required = <Value>(kind: Kind) => attribute(validator<Value>([]), { kind })
const nullable = <Value>(kind: Kind) => attribute(validator<Value | null>([null]), { kind })
const optionalText = validator<string | undefined>([undefined])

/**
 * The schema of the store suite. It has every kind of id, attribute and relationship. A store for it must also keep
 * `tags.name` unique.
 */
export const suiteSchema = defineSchema(
  {
    authors: {
      id: 'number',
      attributes: {
        name: required<string>('text'),
        nickname: attribute(optionalText, { kind: 'text' }),
        password: attribute(optionalText, { kind: 'text', writeOnly: true }),
        initial: attribute(validator<string>([]), {
          kind: 'text',
          reads: ['name'],
          compute: ({ name }) => `${name}`.charAt(0),
        }),
      },
      relationships: {
        mentor: toOne('authors'),
        profile: toOne('profiles', { inverse: 'owner' }),
        books: toMany('books', { inverse: 'author' }),
        editedBooks: toMany('books', { inverse: 'editor' }),
      },
    },
    profiles: { id: 'uuid', attributes: { bio: required<string>('text') }, relationships: { owner: toOne('authors') } },
    books: {
      id: 'number',
      attributes: {
        title: required<string>('text'),
        subtitle: nullable<string>('text'),
        status: required<'draft' | 'published'>('enum'),
        pages: required<number>('number'),
        price: nullable<number>('number'),
        inPrint: required<boolean>('boolean'),
        releasedAt: nullable<Date>('date'),
        copies: nullable<bigint>('bigint'),
        details: nullable<unknown>('json'),
      },
      relationships: {
        author: toOne('authors', { required: true }),
        editor: toOne('authors'),
        tags: toMany('tags'),
        sequels: toMany('books', { ordered: true }),
        media: toMany(['images', 'videos'], { ordered: true }),
        notes: toMany('notes', { inverse: 'subject' }),
      },
    },
    tags: {
      clientIds: true,
      attributes: { name: required<string>('text') },
      relationships: { books: toMany('books', { inverse: 'tags' }), notes: toMany('notes', { inverse: 'subject' }) },
    },
    images: {
      id: 'bigint',
      attributes: { url: required<string>('text') },
      relationships: { books: toMany('books', { inverse: 'media' }) },
    },
    videos: {
      id: 'uuid',
      attributes: { url: required<string>('text') },
      relationships: { book: toOne('books', { inverse: 'media' }) },
    },
    notes: {
      id: 'number',
      attributes: { text: required<string>('text') },
      relationships: { subject: toOne(['books', 'tags']), attachments: toMany(['videos', 'images']) },
    },
  },
  {
    operators: {
      multipleOf: { on: ['number'], args: ['number'], test: (value, [factor]) => Number(value) % Number(factor) === 0 },
      sizeAbove: { on: ['toMany'], args: ['number'], test: (all, [size]) => (all as unknown[]).length > Number(size) },
    },
    resources: {
      books: {
        filters: {
          named: { reads: ['title', 'subtitle'], test: (book, name) => [book.title, book.subtitle].includes(name) },
        },
      },
    },
  },
)

/** The type of {@link suiteSchema}. */
export type SuiteSchema = typeof suiteSchema
