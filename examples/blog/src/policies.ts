import { type JsonApiRequest, type Policies, type Rule, unauthorized } from 'jsonapi-kit'
import type { BlogSchema } from './schema.js'

export type Caller = { role: 'guest' } | { role: 'admin' } | { role: 'person'; id: number }

/** Demonstration tokens, which anyone can forge. A real application verifies a session or a signed token here. */
export function callerOf({ method, headers: { authorization } }: JsonApiRequest): Caller {
  if (authorization === undefined) {
    if (method === 'GET' || method === 'HEAD') return { role: 'guest' }
    throw unauthorized('Writing needs a token.')
  }
  const [, token, id] = /^[Bb]earer +(admin|person-(\d{1,15}))$/.exec(authorization) ?? []
  if (!token) throw unauthorized('The demonstration tokens are "admin" and "person-<id>".')
  return id ? { role: 'person', id: Number(id) } : { role: 'admin' }
}

const isAdmin = ({ state }: { state: Caller }) => state.role === 'admin'

const ownArticles: Rule<BlogSchema, 'articles', Caller> = ({ state, where }) =>
  state.role === 'person' ? where.eq('author', state.id) : state.role === 'admin'

export const policies: Policies<BlogSchema, Caller> = {
  articles: {
    read: ({ state, where }) => {
      if (state.role === 'admin') return true
      const published = where.eq('status', 'published')
      return state.role === 'guest' ? published : where.or(published, where.eq('author', state.id))
    },
    write: ownArticles,
    actions: { publish: ownArticles },
  },
  comments: {
    read: ({ state, where }) => {
      if (state.role === 'admin') return true
      const published = where.eq('article.status', 'published')
      return state.role === 'guest' ? published : where.or(published, where.eq('article.author', state.id))
    },
    write: ({ state, where }) => (state.role === 'person' ? where.eq('author', state.id) : state.role === 'admin'),
  },
  people: { read: true, write: isAdmin, fields: { email: { read: isAdmin } } },
  tags: { read: true, write: isAdmin },
  images: { read: true, write: isAdmin },
  videos: { read: true, write: isAdmin },
}
