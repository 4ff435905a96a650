import type { Schema } from '../../schema/model.js'
import { mistake } from '../../schema/names.js'

/** Throws for what a schema may say of other people's APIs, but a mux cannot serve. */
export function checkNames({ types, memberNames }: Schema): void {
  for (const type of types.values()) {
    const field = type.wireFields.get('type')
    if (field && memberNames !== 'any')
      mistake(
        `${type.name}.${field.name}`,
        "JSON:API forbids a field called type. To serve one all the same, give defineSchema `memberNames: 'any'`.",
      )
    for (const other of types.values())
      if (other !== type && `${type.path}/`.startsWith(`${other.path}/`))
        mistake(type.name, `its path ${type.path} is also a URL of ${other.name}. Give one of them another \`path\`.`)
  }
}

/** Whether a path below the mount, such as `/docs`, is a URL of some type, or the start of one. */
export const overlapsType = ({ paths }: Schema, path: string): boolean =>
  [...paths.keys()].some((own) => `/${own}/`.startsWith(`${path}/`))
