import type { AnyRecord } from '../../schema/definition.js'
import type { ResourceType } from '../../schema/model.js'
import { notAmong } from '../../schema/names.js'
import { isObject } from '../../schema/values.js'

/** Checks the values that a function of the application gives a type's rows. `source` names that function. */
export function checkedValues(type: ResourceType, values: unknown, source: string): AnyRecord {
  const mistake = (detail: string) => new TypeError(`The ${source} of ${type.name} ${detail}`)
  if (!isObject(values) || values instanceof Promise)
    throw mistake(`must give an object, at once. It gave: ${describe(values)}.`)
  for (const [name, value] of Object.entries(values)) {
    if (!type.fields.has(name)) throw mistake(`is wrong: ${notAmong(name, 'one of its fields', type.fields.keys())}`)
    if (value === undefined) throw mistake(`gave undefined for ${name}. For no value, give null or leave it out.`)
  }
  return values
}

/** Names what a function gave in the place of an answer. */
export function describe(answer: unknown): string {
  if (!(answer instanceof Promise)) return answer === null ? 'null' : typeof answer
  // Nobody waits for it, and an unhandled rejection would end the process.
  answer.catch(() => undefined)
  return 'a promise'
}
