import assert from 'node:assert/strict'

/** A document's resources, without what the specification leaves free: order, origins, and empty or absent members. */
function resourcesOf(text, withLinks) {
  const { data, included = [] } = JSON.parse(text.replaceAll('"http://localhost/', '"/'))
  const key = ({ type, id }) => `${type}:${id}`
  const describe = (resource) => ({
    attributes: resource.attributes,
    self: withLinks && resource.links?.self,
    relationships: Object.fromEntries(
      Object.entries(resource.relationships ?? {}).map(([name, { data, links }]) => [
        name,
        { members: data && [data].flat().map(key), links: withLinks && links },
      ]),
    ),
  })
  const all = [data, included].flat()
  return {
    primary: [data].flat().map(key),
    count: all.length,
    resources: Object.fromEntries(all.map((one) => [key(one), describe(one)])),
  }
}

/** A contender that gives other resources is doing other work, so its time would mean nothing. */
export function assertSameResources(name, text, reference, { links = true } = {}) {
  try {
    assert.deepEqual(resourcesOf(text, links), resourcesOf(reference, links))
  } catch (error) {
    throw new Error(`${name} does not give the same resources as the kit.\n${error.message.slice(0, 1500)}`)
  }
}
