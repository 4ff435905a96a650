import { anyJson, anyText, Literal, NAMES, TEXTS } from './values.mjs'

/** Cuts, repeats, replaces or inserts tokens, so that the rest of the text keeps its structure. */
export function mutateText(random, text) {
  const tokens = text.match(/%[\da-f]{2}|\w+|./gisu) ?? []
  for (let left = 1 + random.below(2); left--; ) {
    const at = random.below(tokens.length + 1)
    const span = tokens.slice(at, at + 1 + random.below(4))
    random.oneOf(
      () => tokens.splice(at, span.length),
      () =>
        tokens.splice(
          at,
          0,
          span
            .join('')
            .slice(0, 40)
            .repeat(random.pick([1, 1, 2, 20, 300])),
        ),
      () => tokens.splice(at, 1, anyText(random)),
      () => tokens.splice(at, 1, random.pick(tokens) ?? ''),
      () => tokens.splice(at, 0, random.pick(TEXTS)),
      () => tokens.splice(at, 0, `%${random.below(256).toString(16)}`),
      () => tokens.splice(at),
    )
  }
  return tokens.join('')
}

export const maybeMutated = (random, percent, text) => (random.chance(percent) ? mutateText(random, text) : text)

const isContainer = (value) => typeof value === 'object' && value !== null && !(value instanceof Literal)
const slotsOf = (parent) =>
  Object.entries(parent).flatMap(([key, value]) => [{ parent, key }, ...(isContainer(value) ? slotsOf(value) : [])])

function copy(value) {
  if (!isContainer(value)) return value
  if (Array.isArray(value)) return value.map(copy)
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, copy(one)]))
}

/** An assignment to `__proto__` would not make a member. */
const put = (object, key, value) =>
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })

/** Changes one or two places anywhere in a JSON value. */
export function mutateJson(random, value) {
  const root = { value: copy(value) }
  for (let left = 1 + random.below(2); left--; ) {
    const slots = slotsOf(root)
    const { parent, key } = random.pick(slots)
    const other = random.pick(slots)
    const old = parent[key]
    random.oneOf(
      () => put(parent, key, undefined),
      () => put(parent, key, random.pick([null, {}, [], '', 0])),
      () => put(parent, key, anyJson(random)),
      () => put(parent, key, copy(other.parent[other.key])),
      () => put(parent, key, Array.isArray(old) ? old[0] : [old]),
      () => put(parent, key, Array.isArray(old) ? [...old, ...copy(old)] : old),
      () => isContainer(old) && !Array.isArray(old) && put(old, random.pick(NAMES), anyJson(random, 1)),
      () => isContainer(old) && !Array.isArray(old) && put(old, other.key, copy(other.parent[other.key])),
    )
  }
  return root.value
}

export function mutateBytes(random, bytes) {
  const at = random.below(bytes.length + 1)
  return random.oneOf(
    () => bytes.subarray(0, at),
    () => Buffer.concat([bytes.subarray(0, at), Buffer.of(random.below(256)), bytes.subarray(at + random.below(2))]),
    () => Buffer.concat([Buffer.of(0xef, 0xbb, 0xbf), bytes]),
    () => Buffer.from(bytes.toString(), random.pick(['utf16le', 'latin1'])),
    () => Buffer.from(mutateText(random, bytes.toString())),
  )
}
