/** The JSON:API media type. */
export const MEDIA_TYPE = 'application/vnd.api+json'

/** The URI of the Atomic Operations extension. */
export const ATOMIC_EXTENSION = 'https://jsonapi.org/ext/atomic'

export interface MediaType {
  /** `type/subtype`, in lower case. */
  readonly essence: string
  /** In their order, with names in lower case. One that is malformed has the name `?`. */
  readonly parameters: readonly (readonly [name: string, value: string])[]
}

const ESSENCE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/

/** Splits at a separator that stands outside quotes. */
function split(text: string, separator: string): string[] {
  const parts: string[] = []
  let start = 0
  for (let i = 0, quoted = false; i < text.length; i++) {
    if (quoted && text[i] === '\\') i++
    else if (text[i] === '"') quoted = !quoted
    else if (!quoted && text[i] === separator) {
      parts.push(text.slice(start, i))
      start = i + 1
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim())
}

function parameter(text: string): [string, string] {
  const equals = text.indexOf('=')
  const [name, value] = [text.slice(0, equals).trim().toLowerCase(), text.slice(equals + 1).trim()]
  if (equals < 1) return ['?', text]
  // Clients often leave the quotes off a URI, so an unquoted value may hold any character but a quote.
  if (!value.includes('"')) return [name, value]
  return /^"(?:[^"\\]|\\.)*"$/.test(value) ? [name, value.slice(1, -1).replace(/\\(.)/g, '$1')] : ['?', text]
}

export function parseMediaType(text: string): MediaType | undefined {
  const [essence = '', ...rest] = split(text, ';')
  if (!ESSENCE.test(essence)) return undefined
  return { essence: essence.toLowerCase(), parameters: rest.filter(Boolean).map(parameter) }
}

/** Parses `Accept`. Entries that are no media range are left out. */
export const parseMediaRanges = (text: string): MediaType[] =>
  split(text, ',').flatMap((one) => parseMediaType(one) ?? [])

/** The URIs in every parameter of that name. */
export const urisOf = ({ parameters }: MediaType, wanted: 'ext' | 'profile'): string[] =>
  parameters.flatMap(([name, value]) => (name === wanted ? value.split(' ').filter(Boolean) : []))

export function formatMediaType(extensions: readonly string[], profiles: readonly string[]): string {
  const ext = extensions.length ? `; ext="${extensions.join(' ')}"` : ''
  return MEDIA_TYPE + ext + (profiles.length ? `; profile="${profiles.join(' ')}"` : '')
}

/** Whether a range such as `image/*` covers a media type. */
export const covers = (range: string, essence: string): boolean =>
  range === essence || range === '*/*' || (range.endsWith('/*') && essence.startsWith(range.slice(0, -1)))
