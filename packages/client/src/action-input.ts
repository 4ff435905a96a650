import type { Meta } from 'jsonapi-kit'
import { ClientError, messageOf } from './client-error.js'
import { stringify } from './documents.js'

const isFile = (value: unknown): value is Blob => typeof Blob !== 'undefined' && value instanceof Blob

const isRecord = (value: unknown): value is Meta =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)

/** How an action's input travels: as a form if it has a file, else as `meta`, which can only be an object. */
export function encodeInput(input: unknown): { meta: Meta } | { body: Blob | FormData } {
  if (!isRecord(input)) return { body: new Blob([stringify(input)], { type: 'application/json' }) }
  if (!Object.values(input).flat().some(isFile)) return { meta: input }
  const form = new FormData()
  for (const [name, given] of Object.entries(input)) {
    for (const value of [given].flat()) {
      if (value === null) throw new TypeError(`An input with a file cannot hold null. Leave ${name} out.`)
      if (value !== undefined) form.append(name, isFile(value) ? value : textOf(value))
    }
  }
  return { body: form }
}

const textOf = (value: unknown): string =>
  value instanceof Date ? value.toISOString() : typeof value === 'object' ? stringify(value) : `${value}`

/** Adds the errors that point into the input, which stood at `base` of the body, to the `fields` of a failure. */
export function addInputFields(error: unknown, base: string): void {
  if (!(error instanceof ClientError)) return
  for (const one of error.errors) {
    const pointer = one.source?.pointer ?? ''
    // A store's error points into `data`, also when an action caused it. The error has put that in `fields` itself.
    if (!pointer.startsWith(`${base}/`) || /^\/data\/(id$|attributes\/|relationships\/)/.test(pointer)) continue
    const [segment = ''] = pointer.slice(base.length + 1).split('/')
    const name = segment.replaceAll('~1', '/').replaceAll('~0', '~')
    Object.assign(error.fields, { [name]: [...(error.fields[name] ?? []), messageOf(one)] })
  }
}
