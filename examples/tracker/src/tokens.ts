import { errors, jwtVerify, SignJWT } from 'jose'
import { settings } from './settings.js'

/** A token is good for one purpose, so that of an invitation cannot sign anyone in. */
type Purpose = 'session' | 'invitation'

const key = new TextEncoder().encode(settings.TOKEN_SECRET)

export const daysFromNow = (days: number) => new Date(Date.now() + days * 86_400_000)

export const signToken = (purpose: Purpose, id: number, expiresAt: Date): Promise<string> =>
  new SignJWT()
    .setProtectedHeader({ alg: 'HS256' })
    .setAudience(purpose)
    .setSubject(`${id}`)
    .setExpirationTime(expiresAt)
    .sign(key)

/** Gives the id that a token was signed for, or `undefined` if the token is forged or has expired. */
export async function readToken(purpose: Purpose, token: string): Promise<number | undefined> {
  try {
    const { payload } = await jwtVerify(token, key, { algorithms: ['HS256'], audience: purpose })
    return Number(payload.sub)
  } catch (error) {
    if (error instanceof errors.JOSEError) return undefined
    throw error
  }
}
