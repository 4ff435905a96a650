import { type JsonApiRequest, type Policies, type Rule, unauthorized } from 'jsonapi-kit'
import type { BlogSchema } from './schema.js'

export type Caller = { role: 'guest' } | { role: 'admin' } | { role: 'person'; id: number }

/** Demonstration tokens, which anyone can forge. A real application verifies a session or a signed token here. */
export function callerOf({ headers: { authorization } }: JsonApiRequest): Caller {
  if (authorization === undefined) return { role: 'guest' }
  const [, token, id] = /^[Bb]earer +(admin|person-(\d{1,15}))$/.exec(authorization) ?? []
  if (!token) throw unauthorized('The demonstration tokens are "admin" and "person-<id>".')
  return id ? { role: 'person', id: Number(id) } : { role: 'admin' }
}

function signedIn(caller: Caller) {
  if (caller.role === 'guest') throw unauthorized('Writing needs a token.')
  return caller
}

const adminOnly = ({ state }: { state: Caller }) => signedIn(state).role === 'admin'

const ownArticles: Rule<BlogSchema, 'articles', Caller> = ({ state, where }) => {
  const caller = signedIn(state)
  return caller.role === 'admin' || where.eq('author', caller.id)
}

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
    write: ({ state, where }) => {
      const caller = signedIn(state)
      return caller.role === 'admin' || where.eq('author', caller.id)
    },
  },
  people: { read: true, write: adminOnly, fields: { email: { read: ({ state }) => state.role === 'admin' } } },
  tags: { read: true, write: adminOnly },
  images: { read: true, write: adminOnly },
  videos: { read: true, write: adminOnly },
}
