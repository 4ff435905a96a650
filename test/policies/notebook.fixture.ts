import { attribute, defineSchema, type Policies, toMany, toOne } from 'jsonapi-kit'
import { z } from 'zod'

const open = z.boolean().default(true)

/** Has every kind of link: one-to-many, one-to-one, many-to-many, polymorphic, ordered, and one to its own type. */
export const schema = defineSchema(
  {
    people: {
      id: 'number',
      attributes: {
        name: z.string().min(1),
        open,
        email: z.string().default(''),
        salary: z.int().default(0),
        role: z.enum(['member', 'editor']).default('member'),
        domain: attribute(z.string(), { reads: ['email'], compute: ({ email }) => `${email}`.split('@')[1] ?? '' }),
      },
      relationships: {
        notes: toMany('notes', { inverse: 'author' }),
        reviews: toMany('notes', { inverse: 'reviewer', replace: true }),
        profile: toOne('profiles', { inverse: 'person' }),
        mentor: toOne('people'),
        mentees: toMany('people', { inverse: 'mentor' }),
      },
    },
    notes: {
      id: 'number',
      attributes: {
        title: z.string().min(1),
        open,
        stars: z.int().nullable().default(null),
        slug: attribute(z.string().default('none'), { createOnly: true }),
        settings: z.json().default(null),
      },
      relationships: {
        author: toOne('people', { required: true }),
        reviewer: toOne('people'),
        comments: toMany('comments', { inverse: 'note' }),
        tags: toMany('tags', { linkage: true }),
        media: toMany(['images', 'videos'], { ordered: true, replace: true }),
        cover: toOne(['images', 'videos']),
      },
    },
    comments: {
      id: 'number',
      attributes: { body: z.string() },
      relationships: { note: toOne('notes', { required: true, createOnly: true }), author: toOne('people') },
    },
    tags: {
      clientIds: true,
      attributes: { name: z.string(), open },
      relationships: { notes: toMany('notes', { inverse: 'tags' }) },
    },
    // An image belongs to one note, which holds the link.
    images: {
      id: 'number',
      attributes: { url: z.string(), open },
      relationships: { note: toOne('notes', { inverse: 'media' }) },
    },
    videos: { id: 'number', attributes: { url: z.string(), open } },
    profiles: { id: 'number', attributes: { bio: z.string(), open }, relationships: { person: toOne('people') } },
  },
  {
    operators: {
      size: { on: ['toMany'], args: ['number'], test: (members, [count]) => (members as []).length === count },
      even: { on: ['number'], test: (value) => (value as number) % 2 === 0 },
    },
    resources: {
      people: {
        sort: ['-salary', 'name'],
        filters: {
          reach: { reads: ['name', 'email'], test: ({ name, email }, text) => name === text || email === text },
          called: { reads: ['name'], test: ({ name }, text) => name === text },
        },
      },
    },
  },
)

const count = (path: string, more = {}) => attribute(z.int(), { count: path, ...more })
const sum = (path: string) => attribute(z.int(), { sum: path })
const searched = attribute(z.json().default(null), { filterable: true })
const ADDED = {
  people: {
    prefs: searched,
    noteCount: count('notes'),
    reviewStars: sum('reviews.stars'),
    menteeCount: count('mentees'),
    noteCost: sum('notes.cost'),
  },
  notes: {
    settings: searched,
    cost: z.int().default(0),
    commentCount: count('comments'),
    tagCount: count('tags'),
    mediaCount: count('media'),
    imageCount: count('media:images', { onRequest: true }),
  },
  tags: { noteCount: count('notes'), noteStars: sum('notes.stars') },
}

/** The same notebook, in which some types keep their deleted rows, and have counts, sums and JSON that filters look into. */
export const SOFT_TYPES = ['people', 'notes', 'tags', 'images']
function extended(type: string) {
  const { attributes, ...rest } = schema.definitions[type]
  const gone = attribute(z.boolean(), { readOnly: true })
  return { ...rest, softDelete: 'gone', attributes: { ...attributes, ...ADDED[type], gone } }
}
export const softSchema = defineSchema(
  { ...schema.definitions, ...Object.fromEntries(SOFT_TYPES.map((type) => [type, extended(type)])) },
  { operators: Object.fromEntries(schema.operators), resources: { people: schema.type('people').options } },
)

export type Caller = 'admin' | number

const isAdmin = ({ state }) => state === 'admin'
const ifOpen = ({ state, where }) => state === 'admin' || where.eq('open', true)
const ifAuthor = ({ state, where }) => state === 'admin' || where.eq('author', state)

export const policies: Policies<typeof schema, Caller> = {
  people: {
    read: ({ state, where }) => state === 'admin' || where.or(where.eq('open', true), where.eq('id', state)),
    write: isAdmin,
    update: ({ state, where }) => state === 'admin' || where.eq('id', state),
    fields: {
      email: { read: isAdmin },
      salary: { read: isAdmin },
      mentor: { read: isAdmin },
      role: { write: isAdmin },
    },
  },
  notes: {
    read: ({ state, where }) => state === 'admin' || where.or(where.eq('open', true), where.eq('author', state)),
    write: ifAuthor,
  },
  comments: {
    read: ({ state, where }) =>
      state === 'admin' || where.or(where.eq('note.open', true), where.eq('note.author', state)),
    write: ifAuthor,
  },
  tags: { read: ifOpen, write: true },
  images: { read: ifOpen, write: isAdmin },
  videos: { read: ifOpen },
  profiles: { read: ifOpen, write: ({ state, where }) => state === 'admin' || where.in('person', [state, null]) },
}

/** Makes an identifier of `people/1`, with the id as the application holds it. */
export function identifier(key: string) {
  const [type, id] = key.split('/')
  return { type, id: type === 'tags' ? id : Number(id) }
}

const [ada, bob, cy] = ['people/1', 'people/2', 'people/3'].map(identifier)
const person = (id, name, rest) => ({ id, name, open: true, email: `${name}@${name}.test`, role: 'member', ...rest })
const note = (id, title, author, rest) => ({
  id,
  title,
  author,
  open: true,
  stars: id,
  slug: title,
  settings: null,
  ...rest,
})

/**
 * In the order in which they can be created. Hidden from Ada (1): person 3, note 4 and its comment 3, the tag `secret`,
 * image 2, video 2 and profile 2.
 */
export const sample = {
  people: [
    person(1, 'ada', { salary: 10 }),
    person(2, 'bob', { salary: 30, mentor: ada }),
    person(3, 'cy', { salary: 20, open: false }),
  ],
  tags: [
    { id: 'red', name: 'red', open: true },
    { id: 'blue', name: 'blue', open: true },
    { id: 'secret', name: 'secret', open: false },
  ],
  images: [1, 2, 3, 4]
    .map((id) => ({ id, url: `image ${id}`, open: id !== 2 }))
    .concat({ id: 5, url: 'free', open: true }),
  videos: [1, 2].map((id) => ({ id, url: `video ${id}`, open: id !== 2 })),
  profiles: [
    { id: 1, bio: 'free', open: true },
    { id: 2, bio: 'hidden', open: false, person: ada },
    { id: 3, bio: 'of bob', open: true, person: bob },
  ],
  notes: [
    note(1, 'mine', ada, {
      reviewer: cy,
      tags: ['tags/red', 'tags/secret'].map(identifier),
      media: ['images/1', 'images/2', 'videos/1'].map(identifier),
      cover: identifier('videos/2'),
      settings: { a: 1, b: 2 },
    }),
    note(2, 'my draft', ada, { open: false }),
    note(3, 'theirs', bob, { reviewer: bob, tags: [identifier('tags/red')], media: [identifier('images/3')] }),
    note(4, 'their draft', bob, {
      open: false,
      reviewer: ada,
      tags: [identifier('tags/red')],
      media: [identifier('images/4')],
    }),
    note(5, 'by cy', cy, {}),
  ],
  comments: [
    { id: 1, body: 'first', note: identifier('notes/1'), author: bob },
    { id: 2, body: 'second', note: identifier('notes/3'), author: ada },
    { id: 3, body: 'third', note: identifier('notes/4'), author: ada },
  ],
}
