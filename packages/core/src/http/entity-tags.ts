import { failure } from '../document/problems.js'

// A tag is "<hash of the body>", or for one resource or relationship "<version>.<hash of the body>".

/** 96 bits of SHA-256, in base64url. */
export async function digest(content: string | Uint8Array): Promise<string> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content)
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, 12)
  return btoa(String.fromCharCode(...hash))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
}

export async function entityTag(body: string | Uint8Array, version: string | undefined): Promise<string> {
  return version ? `"${version}.${await digest(body)}"` : `"${await digest(body)}"`
}

/** The tags in a header, with no quotes. `W/` is dropped, since compressing proxies add it to a tag that they pass on. */
const tagsIn = (header: string): string[] =>
  header.split(',').map((tag) => tag.trim().replace(/^W\//, '').replace(/^"|"$/g, ''))

export const isAny = (header: string): boolean => header.trim() === '*'

export const namesTag = (header: string, tag: string): boolean =>
  isAny(header) || tagsIn(header).includes(tag.slice(1, -1))

export const namesVersion = (header: string, version: string): boolean =>
  isAny(header) || tagsIn(header).some((tag) => tag.startsWith(`${version}.`))

export const preconditionFailed = (header: 'If-Match' | 'If-None-Match') =>
  failure(
    'precondition_failed',
    header === 'If-Match'
      ? 'The resource has changed since that tag was given. Fetch it again.'
      : 'The resource exists in that version.',
    { header },
  )

export const cannotCheck = (header: string, reason: string) =>
  failure('precondition_unsupported', `${header} cannot be checked here, so nothing was written: ${reason}.`, {
    header,
  })
