import { mistake } from '../schema/names.js'

/** A request to a proxy names its origin. */
export const withoutOrigin = (url: string): string =>
  url.startsWith('/') ? url : url.replace(/^[a-z]+:\/\/[^/?]*/i, '')

export const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean)

/** Cuts a raw URL after `depth` segments. A mount is known by its depth, since it may have parameters. */
export function splitAtMount(rawUrl: string, depth: number): { mount: string; url: string } {
  const url = withoutOrigin(rawUrl)
  let end = 0
  for (let i = 0; i < depth; i++) {
    while (url[end] === '/') end++
    while (end < url.length && url[end] !== '/' && url[end] !== '?' && url[end] !== '#') end++
  }
  return { mount: url.slice(0, end), url: url.slice(end) }
}

/** Whether a URL lies under a mount such as `/:tenant/api`, which is given as its segments. */
export function isUnder(url: string, mount: readonly string[]): boolean {
  const [path = ''] = url.split('?', 1)
  const segments = path.split('/').slice(1)
  return mount.every((one, i) => (one.startsWith(':') ? !!segments[i] : one === segments[i]))
}

/** The depth of the mount that a framework's route stands for: what precedes its wildcard, as in `/api/*path`. */
export function depthOfRoute(route: unknown): number {
  const mount =
    typeof route === 'string' ? /^([^*?{(]*)(?:\/\*\w*|\/\{\*\w+\}|\{\/\*\w+\})$/.exec(route)?.[1] : undefined
  if (mount !== undefined) return segmentsOf(mount).length
  return mistake(
    'jsonApiHandler',
    `the route ${route} does not tell where the API is mounted. End it with a wildcard, as in /api/*, or give the option mount.`,
  )
}
