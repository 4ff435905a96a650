import { onTestFinished } from 'vitest'
import { clientOf, rawHttp } from '../http/client.fixture.js'
import { listen } from '../http/hosts.fixture.js'

/** Serves an application until the test ends, and gives a client that sends paths as they are. */
export async function start(app) {
  const { port, close } = await listen(app)
  onTestFinished(close)
  return { ...clientOf(rawHttp(port), ''), port }
}

export const varied = ({ headers }) => headers.vary.toLowerCase().split(', ').sort()
