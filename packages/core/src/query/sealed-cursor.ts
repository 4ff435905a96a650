// A sealed cursor holds a back end's own token. It is `3.`, the version, and base64url of a 12-byte nonce followed by the
// token as JSON under AES-256-GCM. What the cursor is bound to is authenticated with it, and is not sent.
// Clients keep cursors across releases, so a change needs a new version, and the reader keeps the old ones.

const PREFIX = '3.'
const NONCE_BYTES = 12
/** A token is padded to a multiple of this, so that a cursor's length says little about the row that it names. */
const BLOCK_BYTES = 32

export const isSealed = (cursor: string): boolean => cursor.startsWith(PREFIX)

const utf8 = (text: string) => new TextEncoder().encode(text)

const toCursor = (bytes: readonly number[]): string =>
  PREFIX +
  btoa(bytes.map((byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '')

function fromCursor(cursor: string): number[] | undefined {
  if (!/^3\.[\w-]+$/.test(cursor) || (cursor.length - PREFIX.length) % 4 === 1) return undefined
  const binary = atob(cursor.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'))
  const bytes = Array.from(binary, (character) => character.charCodeAt(0))
  // The last character has spare bits. A cursor with other ones there has been changed too.
  return toCursor(bytes) === cursor ? bytes : undefined
}

async function keysOf(secret: string) {
  const material = await crypto.subtle.importKey('raw', utf8(secret), 'HKDF', false, ['deriveKey'])
  const derive = (purpose: string, algorithm: AesKeyGenParams | HmacKeyGenParams, uses: KeyUsage[]) => {
    const hkdf = { name: 'HKDF', hash: 'SHA-256', salt: utf8('jsonapi-kit cursor 3'), info: utf8(purpose) }
    return crypto.subtle.deriveKey(hkdf, material, algorithm, false, uses)
  }
  return {
    cipher: await derive('cipher', { name: 'AES-GCM', length: 256 }, ['encrypt', 'decrypt']),
    nonce: await derive('nonce', { name: 'HMAC', hash: 'SHA-256', length: 256 }, ['sign']),
  }
}

/** Seals tokens with the first of some secrets, and opens those that any of them sealed. */
export class CursorSeal {
  private readonly keys: ReturnType<typeof keysOf>[] = []

  constructor(private readonly secrets: readonly string[]) {}

  private keysAt(index: number) {
    this.keys[index] ??= keysOf(this.secrets[index] as string)
    return this.keys[index]
  }

  async seal(token: string, binding: string): Promise<string> {
    const keys = await this.keysAt(0)
    const json = JSON.stringify(token)
    const plain = utf8(json + ' '.repeat(BLOCK_BYTES - (utf8(json).length % BLOCK_BYTES)))
    // The nonce follows from the content. A random one would give an unchanged page a new ETag each time.
    const digest = await crypto.subtle.sign('HMAC', keys.nonce, utf8(JSON.stringify([binding, token])))
    const iv = new Uint8Array(digest, 0, NONCE_BYTES)
    const sealed = await crypto.subtle.encrypt(
      { name: 'AES-GCM', iv, additionalData: utf8(binding) },
      keys.cipher,
      plain,
    )
    return toCursor([...iv, ...new Uint8Array(sealed)])
  }

  /** Gives `undefined` for a cursor that was changed, or that was sealed with another binding or secret. */
  async open(cursor: string, binding: string): Promise<string | undefined> {
    const bytes = fromCursor(cursor)
    if (!bytes || bytes.length <= NONCE_BYTES) return undefined
    const [iv, sealed] = [Uint8Array.from(bytes.slice(0, NONCE_BYTES)), Uint8Array.from(bytes.slice(NONCE_BYTES))]
    for (const index of this.secrets.keys()) {
      const { cipher } = await this.keysAt(index)
      const plain = await crypto.subtle
        .decrypt({ name: 'AES-GCM', iv, additionalData: utf8(binding) }, cipher, sealed)
        .catch(() => undefined)
      if (plain) return JSON.parse(new TextDecoder().decode(plain)) as string
    }
    return undefined
  }
}
