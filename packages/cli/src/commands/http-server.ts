import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { networkInterfaces } from 'node:os'
import { forbidden, fromNode, type Mountable, notFound, type Reply } from 'jsonapi-kit'
import { splitAtMount } from 'jsonapi-kit/internal'
import { messageOf } from '../terminal.js'

export const MOUNT = '/api'

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/
const EVERY_ADDRESS = ['0.0.0.0', '[::]']

/** A host as a URL spells it, which is one way for each address. */
const hostnameOf = (host: string): string | undefined => URL.parse(`http://${host}`)?.hostname
const bracketed = (address: string) => (address.includes(':') ? `[${address}]` : address)

/**
 * A web page can point a name of its own at this machine, and would then count as the same origin. Its requests still
 * carry that name.
 */
function hostTest(listening: string): (header: string | undefined) => boolean {
  const addresses = Object.values(networkInterfaces()).flatMap((list = []) => list.map(({ address }) => address))
  const given = [
    listening,
    ...(EVERY_ADDRESS.includes(listening) ? addresses.map((one) => hostnameOf(bracketed(one))) : []),
  ]
  return (header = '') => {
    const name = /^[\w.:[\]-]+$/.test(header) && hostnameOf(header)
    return !!name && (LOOPBACK.test(name) || given.includes(name))
  }
}

export interface Listening {
  /** Such as `http://127.0.0.1:3000`. */
  readonly origin: string
  close(): Promise<void>
}

/** Serves a mux at `/api`, with no framework. */
export async function listen(api: Mountable, host: string, port: number): Promise<Listening> {
  const address = host.replace(/^\[(.*)\]$/, '$1')
  const hostname = hostnameOf(bracketed(address))
  if (!hostname) throw new Error('--host must be a name or an address, with no port.')
  const isOwn = hostTest(hostname)

  async function answer(incoming: IncomingMessage, outgoing: ServerResponse): Promise<Reply> {
    const { mount, url } = splitAtMount(incoming.url ?? '/', 1)
    const request = fromNode({ incoming, outgoing, stream: incoming, url, mount, native: incoming })
    if (!isOwn(incoming.headers.host))
      return api.respondToError(forbidden('The Host header must be loopback, or the one given with --host.'), request)
    const reply = mount === MOUNT ? await api.respond(request) : undefined
    return reply ?? api.respondToError(notFound(`The API is at ${MOUNT}.`), request)
  }

  const server = createServer(async (incoming, outgoing) => {
    const { status, headers, body } = await answer(incoming, outgoing)
    outgoing.statusCode = status
    for (const [name, value] of Object.entries(headers)) if (value !== undefined) outgoing.setHeader(name, value)
    // Only an action gives a stream, and this API has none.
    outgoing.end(body)
  })
  await once(server.listen(port, address), 'listening').catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EADDRINUSE') throw new Error(`Port ${port} is in use. Choose another with --port.`)
    throw new Error(`Cannot listen on ${hostname}:${port}: ${messageOf(error)}`)
  })
  return {
    origin: `http://${EVERY_ADDRESS.includes(hostname) ? '127.0.0.1' : hostname}:${(server.address() as AddressInfo).port}`,
    close: async () => void (await once(server.close(), 'close')),
  }
}
