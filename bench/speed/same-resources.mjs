import assert from 'node:assert/strict'

const key = ({ type, id }) => `${type}:${id}`

/** A document's resources, without what the specification leaves free: order, origins, and empty or absent members. */
function resourcesOf(text) {
  const document = JSON.parse(text.replaceAll('"http://localhost/', '"/'))
  const primary = document['atomic:results']?.map(({ data }) => data) ?? [document.data].flat()
  const describe = (resource) => ({
    attributes: resource.attributes,
    self: resource.links?.self,
    relationships: Object.fromEntries(
      Object.entries(resource.relationships ?? {}).map(([name, { data, links }]) => [
        name,
        { members: data && [data].flat().map(key), links },
      ]),
    ),
  })
  const all = [...primary, ...(document.included ?? [])]
  return {
    primary: primary.map(key),
    count: all.length,
    resources: Object.fromEntries(all.map((one) => [key(one), describe(one)])),
  }
}

/** What is left to compare with a peer that chooses its own links and linkage, and adds attributes such as foreign keys. */
function essentials({ primary, count, resources }, reference) {
  const attributesOf = ([name, { attributes }]) => [
    name,
    Object.keys(reference.resources[name]?.attributes ?? {}).map((attribute) => attributes[attribute]),
  ]
  const linkageOf = (name) =>
    Object.entries(reference.resources[name]?.relationships ?? {}).map(
      ([relationship, { members }]) => members && resources[name].relationships[relationship]?.members?.toSorted(),
    )
  return {
    primary,
    count,
    attributes: Object.fromEntries(Object.entries(resources).map(attributesOf)),
    linkage: primary.map(linkageOf),
  }
}

/** A contender that gives other resources is doing other work, so its time would mean nothing. */
export function assertSameResources(name, text, reference, { mayAdd = false } = {}) {
  try {
    const [theirs, ours] = [text, reference].map(resourcesOf)
    if (mayAdd) assert.deepEqual(essentials(theirs, ours), essentials(ours, ours))
    else assert.deepEqual(theirs, ours)
  } catch (error) {
    throw new Error(`${name} does not give the same resources as the kit.\n${error.message.slice(0, 1500)}`)
  }
}
