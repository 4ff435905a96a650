// Values for each kind of field. Most are valid, so that an input gets past one check and reaches the next.

const words = (text) => text.trim().split(/\s+/)

export const NAMES = words(`
  __proto__ constructor prototype toString hasOwnProperty valueOf length then toJSON id type lid links meta data
  attributes relationships included errors self @context atomic:operations method temp-id q asc desc size total
  title author comments tags media email articles popular publish operations a~b a/b 0 -1 4294967295`)

export const TEXTS = [
  ...words(String.raw`
    a The request basics paging null true undefined NaN % _ \ ' " '' -- ; ? $1 %s %00 %2F %zz . .. / // # & = + , ( ) [ ] *
    {} [] a,b é İ ß 日本語 שלום 😀 <b> 1 2 01 1.0`),
  ...['', ' ', ' a ', '\0', 'a\0b', '\r\n', '\t', '\x7f', '\u2028', '\ufeff', '\uffff', '\ud800', 'a\udc00', 'e\u0301'],
]

export const NUMBERS = words(`
  0 -0 1 -1 5 45 120 4.5 0.1 1e2 1E+2 1e-7 500 501 32768 2147483647 2147483648 -2147483649 9007199254740991
  9007199254740992 9007199254740993 -9007199254740993 9223372036854775807 9223372036854775808 1e21 1e30 1e308 1e309
  -1e308 5e-324 1e-400 0.30000000000000004 1.0000000000000000001 123456789012345678901234567890`)

const DATES = words(`
  2025-03-01 2025-03-01T09:00:00Z 2025-03-01T09:00:00.000Z 2025-04-12T16:30:00+02:00 2025-03-01T09:00 2024-02-29
  2025-02-30 0000-01-01 0001-01-01T00:00:00+23:59 9999-12-31T23:59:59.999-23:59 +275760-09-13T00:00:00Z 1969-12-31
  -000001-01-01T00:00:00Z 2025-03-01T09:00:00.123456789Z 2025-03-01T24:00:00Z 2016-12-31T23:59:60Z infinity
  2025-03-01T09:00:00+16:00 2025-03-01t09:00:00z 2025-03-01T09:00:00,5Z 2025-03-01T09:00:00+0530`)

/** A number as JSON spells it, which JavaScript's own may not be able to. */
export class Literal {
  constructor(text) {
    this.text = text
  }
}

/** Like `JSON.stringify`, with literals. */
export function toJson(value) {
  if (value instanceof Literal) return value.text
  if (Array.isArray(value)) return `[${value.map(toJson)}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null)
  const members = Object.entries(value).filter(([, one]) => one !== undefined)
  return `{${members.map(([name, one]) => `${JSON.stringify(name)}:${toJson(one)}`)}}`
}

export function text(random) {
  // Text that does not compress, since an index may hold only so many bytes.
  if (random.chance(1)) return random.list(200, 3000, () => String.fromCharCode(0x4e00 + random.below(20_000))).join('')
  return random.list(1, random.chance(70) ? 1 : 4, () => random.pick(random.chance(85) ? TEXTS : NAMES)).join('')
}

export const anyText = (random) => (random.chance(60) ? text(random) : random.pick(random.pick([NUMBERS, DATES])))

export function id(random, type) {
  if (random.chance(6)) return anyText(random)
  return type.name === 'tags'
    ? random.pick(['basics', 'paging', 'tag-1', 'tag-2'])
    : `${1 + random.below(random.pick([2, 3, 9]))}`
}

/** A value as a query string or a cursor spells it. */
export function spelled(random, field) {
  if (random.chance(4)) return random.chance(50) ? 'null' : anyText(random)
  if (field.kind === 'relationship') return id(random, field.targets[0])
  if (field.id) return id(random, field)
  if (field.values) return random.pick(field.values)
  if (field.kind === 'number' || field.kind === 'bigint')
    return random.chance(70) ? `${random.below(130)}` : random.pick(NUMBERS)
  if (field.kind === 'date') return random.pick(random.chance(50) ? DATES.slice(0, 6) : DATES)
  return field.kind === 'boolean' ? `${random.chance(50)}` : text(random)
}

export function anyJson(random, depth = 3) {
  const inner = () => anyJson(random, depth - 1)
  const scalars = [
    () => random.pick([null, true, false]),
    () => anyText(random),
    () => new Literal(random.pick(NUMBERS)),
  ]
  if (!depth) return random.oneOf(...scalars)
  if (random.chance(2))
    return random.list(55, 70, () => 0).reduce((value) => (random.chance(50) ? [value] : { a: value }), 1)
  return random.oneOf(
    ...scalars,
    () => random.list(0, 3, inner),
    () => Object.fromEntries(random.list(0, 3, () => [random.pick(random.chance(70) ? NAMES : TEXTS), inner()])),
  )
}

/** A value as a document holds it. */
export function attributeValue(random, attribute) {
  if (attribute.kind === 'json' || random.chance(2)) return anyJson(random)
  if (attribute.kind === 'boolean') return random.chance(50)
  if (attribute.kind === 'number') return random.chance(80) ? random.below(130) : new Literal(random.pick(NUMBERS))
  return spelled(random, attribute)
}
