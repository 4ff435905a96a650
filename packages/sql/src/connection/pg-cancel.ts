/** The parts of a `pg.Client` that cancelling and preparing need. A client of `pg-native` has no `connection`. */
export interface PgClient {
  readonly host: string
  readonly port: number
  readonly ssl: unknown
  readonly sslNegotiation?: string
  readonly processID: number
  readonly secretKey: number
  /** No statement is running or waiting. */
  readonly readyForQuery?: boolean
  readonly connection?: PgWire
  query(...args: unknown[]): unknown
  end(): unknown
}

interface PgWire {
  readonly stream: { destroy(): void }
  on(event: string, listener: (message: { readonly status?: string }) => void): unknown
  connect(portOrPath: number | string, host?: string): void
  requestSsl(): void
  cancel(processID: number, secretKey: number): void
}

const CANCEL_TIMEOUT = 2000

/**
 * Sends the protocol's cancel request, on a socket of its own. It needs no place in any pool, and names the client by
 * the key that it was given, which a pooler turns into that of whichever backend serves it at that moment.
 *
 * @returns Whether the other side closed the socket, which is its only sign that the request has done all that it will.
 */
export function sendCancel(client: PgClient, poolOptions: unknown): Promise<boolean> {
  return new Promise<boolean>((resolve) => {
    // A client that never connects lends its socket, with the pool's settings for TLS or a custom stream.
    const wire = new (client.constructor as new (options: unknown) => PgClient)(poolOptions).connection as PgWire
    const end = (settled: boolean) => {
      clearTimeout(timer)
      resolve(settled)
      wire.stream.destroy()
    }
    const timer = setTimeout(end, CANCEL_TIMEOUT, false)
    const cancel = () => wire.cancel(client.processID, client.secretKey)
    wire.on('error', () => end(false))
    wire.on('end', () => end(true))
    wire.on('sslconnect', cancel)
    wire.on('connect', () => {
      if (!client.ssl) cancel()
      else if (client.sslNegotiation !== 'direct') wire.requestSsl()
    })
    if (client.host.startsWith('/')) wire.connect(`${client.host}/.s.PGSQL.${client.port}`)
    else wire.connect(client.port, client.host)
  }).catch(() => false)
}
