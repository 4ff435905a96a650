import { ResourceMux, type Schema, storeHandlers } from 'jsonapi-kit'
import { serveOpenApi } from 'jsonapi-kit/openapi'
import type { SqlStore } from 'jsonapi-kit/sql'
import type { ServeArguments } from '../arguments.js'
import { withDatabase } from '../databases/open.js'
import type { Api } from '../model/api.js'
import { isInstalled } from '../packages.js'
import { counted, messageOf, printable, type Terminal, withoutPasswords } from '../terminal.js'
import { checkedStore } from './checked-store.js'
import { listen, MOUNT } from './http-server.js'
import { report } from './report.js'

const READS = ['list', 'get', 'find', 'related', 'load']

/** A handler without its writes, nor those of its relationships. */
function reading({ relationships, ...own }: { readonly relationships?: object }): object {
  const related = Object.entries(relationships ?? {}).map(([name, handler]) => [name, reading(handler)])
  const reads = Object.entries(own).filter(([name]) => READS.includes(name))
  return { ...Object.fromEntries(reads), ...(relationships && { relationships: Object.fromEntries(related) }) }
}

function handlersOf({ types }: Api, store: SqlStore, write: boolean) {
  const stored = new Map(Object.entries<object>(storeHandlers<Schema>(store)))
  const allowed = (handler: object = {}, readOnly: boolean) => (write && !readOnly ? handler : reading(handler))
  return Object.fromEntries(types.map(({ name, table }) => [name, allowed(stored.get(name), table.readOnly)]))
}

/** A request that shows something of the kit: a short page, with an include if there is one to be had. */
function exampleOf({ types }: Api): string {
  const [linked] = types.flatMap(({ name, relationships }) =>
    relationships
      .filter(({ is }) => is === 'toOne')
      .map((one) => ({ name, include: `&include=${encodeURIComponent(one.name)}` })),
  )
  return `/${encodeURIComponent(`${(linked ?? types[0])?.name}`)}?page[size]=3${linked?.include ?? ''}`
}

export function serve(given: ServeArguments, terminal: Terminal): Promise<void> {
  const { selection, write, host, port } = given
  return withDatabase(given, async (opened) => {
    const { api, label } = opened
    const { store, warnings } = await checkedStore(opened, selection.schema)
    const mux = new ResourceMux(store.schema, {
      transaction: store.transaction,
      index: true,
      limits: { loadedLinks: 200_000, responseBytes: 32_000_000 },
      onError: (error, { request: { method, url } }) =>
        terminal.warn(printable(withoutPasswords(`${method} ${MOUNT}${url}: ${messageOf(error)}`))),
    }).handleAll(handlersOf(api, store, write))
    // No type's name starts with an underscore.
    const docsPath = isInstalled('swagger-ui-dist') && (store.schema.wireTypes.has('docs') ? '/_docs' : '/docs')
    serveOpenApi(mux, { info: { title: label }, docsPath })

    const server = await listen(mux, host ?? '127.0.0.1', port)
    const stopped = terminal.untilStopped()
    const base = server.origin + MOUNT
    const open = `There is no authentication: whoever can reach ${host ?? 'this port'} can ${write ? 'read, change and delete' : 'read'} all of this data.`
    terminal.print(`Serving ${counted(api.types.length, 'type')} from ${printable(label)}, ${write ? 'for reading and writing' : 'read-only'}.${report(api, warnings)}

API      ${base}
OpenAPI  ${base}/openapi.json
Docs     ${docsPath ? base + docsPath : 'For a page to try it in, run: npm install swagger-ui-dist'}
Try      curl -g '${base}${exampleOf(api)}'${write || host !== undefined ? `\n\n${open}` : ''}`)
    await stopped
    await server.close()
  })
}
