import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { eq } from 'drizzle-orm'
import { notFound, ok, unauthorized } from 'jsonapi-kit'
import { z } from 'zod'
import { me } from '../caller.js'
import { db, store } from '../database.js'
import type { Mux } from '../mux.js'
import { email, name } from '../schema.js'
import { passwords, users } from '../tables.js'
import { daysFromNow, signToken } from '../tokens.js'

const hashOf = (password: string, salt: string) =>
  new Promise<string>((resolve, reject) =>
    scrypt(password, salt, 32, (error, key) => (error ? reject(error) : resolve(key.toString('hex')))),
  )

// Hashing is slow on purpose. Both validators do it, since they run before the transaction takes SQLite's write lock.

const newAccount = z.object({ name, email, password: z.string().min(12) }).transform(async ({ password, ...user }) => {
  const salt = randomBytes(16).toString('hex')
  return { user, salt, hash: await hashOf(password, salt) }
})

const credentials = z.object({ email, password: z.string() }).transform(async ({ email, password }) => {
  const [stored] = await db
    .select({ userId: users.id, salt: passwords.salt, hash: passwords.hash })
    .from(users)
    .innerJoin(passwords, eq(passwords.userId, users.id))
    .where(eq(users.email, email))
  const hash = await hashOf(password, stored?.salt ?? '')
  return { userId: stored && timingSafeEqual(Buffer.from(hash), Buffer.from(stored.hash)) ? stored.userId : undefined }
})

const session = async (userId: number) => ({ meta: { token: await signToken('session', userId, daysFromNow(1)) } })

export const withAccounts = <Api extends Mux>(api: Api) =>
  api
    .action(
      'users',
      'signUp',
      { on: 'collection', input: newAccount, description: 'Creates a user, and gives their token in meta.' },
      async ({ input: { user, salt, hash }, transaction }) => {
        const { id } = await transaction.create('users', user)
        await transaction.db.insert(passwords).values({ userId: id, salt, hash })
        return ok(undefined, await session(id))
      },
    )
    .action(
      'users',
      'signIn',
      { on: 'collection', input: credentials, description: 'Gives a token in meta.' },
      async ({ input: { userId } }) =>
        userId ? ok(undefined, await session(userId)) : unauthorized('The email or the password is wrong.'),
    )
    .action('users', 'me', { on: 'collection', method: 'GET', description: 'The caller.' }, async ({ state }) => {
      const [user] = await store.find('users', [me(state).id])
      return user ? ok(user) : notFound()
    })
