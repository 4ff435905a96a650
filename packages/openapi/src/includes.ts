import type { Limits, Relationship, ResourceType, Route } from 'jsonapi-kit'

/** A path for `include`, as the wire spells it, with the relationships that its last name stands for. */
export interface IncludePath {
  readonly text: string
  readonly depth: number
  readonly relationships: readonly Relationship[]
}

/** What `include` can do at one route. */
export interface Includes {
  /** All that are allowed. Where nothing is forbidden there is no end to them, so these are just the first steps. */
  readonly paths: readonly IncludePath[]
  /** A path may go on from any of `paths`. */
  readonly open: boolean
  readonly defaults: readonly string[]
  /** What `included` can hold. */
  readonly types: readonly ResourceType[]
}

export const targetsOf = (relationships: readonly Relationship[]): ResourceType[] => [
  ...new Set(relationships.flatMap(({ targets }) => targets)),
]

/** Follows the first of the names, then the rest, and gives a path for each step. */
function follow(
  from: readonly Relationship[],
  [name, ...rest]: readonly string[],
  before?: IncludePath,
): IncludePath[] {
  const found = from.filter((relationship) => relationship.name === name)
  // Past a polymorphic relationship, one name in the records may have several on the wire.
  return [...new Set(found.map(({ wireName }) => wireName))].flatMap((wireName) => {
    const relationships = found.filter((relationship) => relationship.wireName === wireName)
    const path = {
      text: before ? `${before.text}.${wireName}` : wireName,
      depth: (before?.depth ?? 0) + 1,
      relationships,
    }
    return [path, ...follow(onward(relationships), rest, path)]
  })
}

const onward = (relationships: readonly Relationship[]) =>
  targetsOf(relationships).flatMap((type) => type.relationships)

export function includesOf({ intent, relationship, returns, include }: Route, { includeDepth }: Limits): Includes {
  const first = relationship && intent !== 'related' ? [relationship] : returns.flatMap((type) => type.relationships)
  const expand = (paths: readonly string[] = []) => [
    ...new Map(paths.flatMap((path) => follow(first, path.split('.'))).map((path) => [path.text, path])).values(),
  ]
  const paths = expand(include?.allow ?? first.map(({ name }) => name)).filter(({ depth }) => depth <= includeDepth)
  const defaults = expand(include?.default)
  const types = new Set(targetsOf([...paths, ...defaults].flatMap(({ relationships }) => relationships)))
  for (let depth = 1; !include?.allow && depth < includeDepth; depth++)
    for (const type of targetsOf([...types].flatMap(({ relationships }) => relationships))) types.add(type)
  const open = !include?.allow && includeDepth > 1
  return { paths, open, defaults: defaults.map(({ text }) => text), types: [...types] }
}
