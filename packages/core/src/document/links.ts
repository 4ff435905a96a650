import type { Relationship, ResourceType } from '../schema/model.js'

/** The link that a {@link LinkBuilder} is asked for. Names and ids are those on the wire. */
export interface LinkTarget {
  /** A resource's `self`, a relationship's `self`, or a relationship's `related`. */
  readonly kind: 'resource' | 'relationship' | 'related'
  readonly type: string
  readonly id: string
  readonly relationship: string | undefined
  /** What the kit would write. */
  readonly href: string
}

/** Gives the URL of a resource or a relationship, or `undefined` to leave the link out. */
export type LinkBuilder = (target: LinkTarget) => string | undefined

/** Everything that decides a document's links. Plans are cached by the identity of this object. */
export interface LinkStyle {
  /** What every URL starts with: no final slash. */
  readonly base: string
  readonly builder: LinkBuilder | undefined
  /** Whether a URL of this kind answers a GET. */
  serves(kind: LinkTarget['kind'], type: ResourceType, relationship?: Relationship): boolean
}

/** Percent-encodes one segment of a path. A lone surrogate, which no URL can hold, becomes U+FFFD. */
export function encodeSegment(text: string): string {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    const plain = (code >= 48 && code <= 57) || (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 45
    if (!plain) return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'))
  }
  return text
}

/** The URL of a type's collection below the mount, with no slash at either end. */
export const encodedPath = ({ path }: ResourceType): string => path.split('/').map(encodeSegment).join('/')

/** The parts of a link's URL before and after the id. */
export function aroundId(
  base: string,
  kind: LinkTarget['kind'],
  type: ResourceType,
  relationship?: Relationship,
): [before: string, after: string] {
  const name = relationship ? `/${encodeSegment(relationship.wireName)}` : ''
  return [`${base}/${encodedPath(type)}/`, kind === 'relationship' ? `/relationships${name}` : name]
}

/** A link's URL, or `undefined` if there is none. */
export function linkTo(
  style: LinkStyle,
  kind: LinkTarget['kind'],
  type: ResourceType,
  id: string,
  relationship?: Relationship,
): string | undefined {
  if (!style.serves(kind, type, relationship)) return undefined
  const href = aroundId(style.base, kind, type, relationship).join(encodeSegment(id))
  return style.builder
    ? style.builder({ kind, type: type.wireName, id, relationship: relationship?.wireName, href })
    : href
}

const MOST_STYLES = 256

/** Keeps one {@link LinkStyle} for each base. A base can come from a request, so their number is bounded. */
export function linkStyles(rest: Omit<LinkStyle, 'base'>): (base: string) => LinkStyle {
  const styles = new Map<string, LinkStyle>()
  return (base) => {
    let style = styles.get(base)
    if (!style) {
      if (styles.size >= MOST_STYLES) styles.clear()
      style = { ...rest, base: base.endsWith('/') ? base.slice(0, -1) : base }
      styles.set(base, style)
    }
    return style
  }
}
