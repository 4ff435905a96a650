import type { Api } from '../model/api.js'
import { type Expression, isEmpty, listing, member, options, variable } from './expression.js'
import { mappingExpression } from './mapping.js'
import { print, stringLiteral } from './print.js'

/** How `store.ts` opens its database. It never holds a password. */
export interface ConnectionCode {
  /** What it imports from `jsonapi-kit/sql` and from `kysely`. */
  readonly fromKit: readonly string[]
  readonly fromKysely: readonly string[]
  /** The driver's import. */
  readonly driver: string
  readonly statements: string
  /** Kysely's `dialect`. */
  readonly dialect: string
}

/** The end of `store.ts`: the handlers of `store`, less those that would write to a view. */
export function handlersCode({ types }: Api): string {
  const views = types.filter(({ table }) => table.readOnly)
  if (!views.length) return 'export const handlers = storeHandlers(store)\n'
  const lines = views.map(({ name }) => {
    const stored = member(variable('stored'), name)
    const value: Expression = options({ list: member(stored, 'list'), get: member(stored, 'get') })
    return print(listing([{ key: name, value }], true)).slice(2, -1)
  })
  return `const stored = storeHandlers(store)\n\n/** Views are only read. */\nexport const handlers = {\n  ...stored,\n${lines.join('')}}\n`
}

/** `within` is the database's schema, if it is not the connection's own. */
export function storeFile(api: Api, connection: ConnectionCode, within: string | undefined): string {
  const mapping = mappingExpression(api)
  const mapped = !isEmpty(mapping)
  const fromKit = [...(mapped ? ['type Mapping'] : []), ...connection.fromKit, 'sqlStore']
  const db = within === undefined ? 'db' : `db.withSchema(${stringLiteral(within)})`
  return [
    `import { storeHandlers } from 'jsonapi-kit'
import { ${fromKit.join(', ')} } from 'jsonapi-kit/sql'
import { ${['Kysely', ...connection.fromKysely].sort().join(', ')} } from 'kysely'
${connection.driver}
import { schema } from './schema.js'`,
    `${connection.statements}\nexport const db = new Kysely<unknown>({ dialect: ${connection.dialect} })`,
    ...(mapped
      ? [
          `/** Any name that is not here is the schema's name in snake case. */\nconst mapping: Mapping<typeof schema> = ${print(mapping)}`,
        ]
      : []),
    `export const store = sqlStore(schema, ${db}, ${mapped ? 'mapping' : '{}'}, { deletes: 'database' })`,
    handlersCode(api),
  ].join('\n\n')
}
