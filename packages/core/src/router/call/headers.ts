import type { ResponseHeaders } from '../../document/json-api-error.js'
import { MEDIA_TYPE } from '../../http/media-type.js'
import { quote } from '../../schema/names.js'

export type HeaderDraft = Record<string, string | readonly string[]>

export const baseHeaders = (contentType: string = MEDIA_TYPE): HeaderDraft => ({
  'content-type': contentType,
  vary: 'Accept',
})

/** Adds the application's headers. A bad one throws here, where it can still undo a write and become a 500. */
export function withHeaders(headers: HeaderDraft, own: ResponseHeaders | undefined): HeaderDraft {
  for (const [given, value] of own ? Object.entries(own) : []) {
    if (value === undefined) continue
    const name = given.toLowerCase()
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t\x20-\x7e\x80-\xff]/.test(`${value}`))
      throw new TypeError(`The response header ${quote(given)} has a character that HTTP does not allow.`)
    if (name === 'vary' && !/(^|,)\s*(accept|\*)\s*(,|$)/i.test(`${value}`)) headers.vary = `${value}, Accept`
    // Frameworks append to a list of cookies, and the application may use the same list for another caller.
    else headers[name] = Array.isArray(value) ? [...value] : value
  }
  return headers
}
