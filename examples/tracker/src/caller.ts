import { type Identifier, type JsonApiRequest, unauthorized } from 'jsonapi-kit'
import type { TrackerSchema } from './schema.js'
import { readToken } from './tokens.js'

/** The token says only who is calling. Their roles are in the database, where each rule looks them up. */
export type Caller = { userId: number | undefined }

export async function callerOf({ headers: { authorization } }: JsonApiRequest): Promise<Caller> {
  if (authorization === undefined) return { userId: undefined }
  const userId = await readToken('session', authorization.replace(/^bearer +/i, ''))
  if (userId === undefined) throw unauthorized('The token is not valid, or has expired.')
  return { userId }
}

/** The caller's user. For a guest it throws a 401. */
export function me({ userId }: Caller): Identifier<TrackerSchema, 'users'> {
  if (userId === undefined) throw unauthorized('Send the token that /users/signUp or /users/signIn gives.')
  return { type: 'users', id: userId }
}
