import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import type { JsonApiRequest, PageHandler, Reply } from 'jsonapi-kit'

const HTML = 'text/html; charset=utf-8'
const SCRIPT = 'text/javascript; charset=utf-8'
const STYLE = 'text/css; charset=utf-8'

/** The files of swagger-ui-dist that are served. Its own index page would load a sample API from elsewhere. */
const ASSETS = new Map([
  ['swagger-ui-bundle.js', SCRIPT],
  ['swagger-ui.css', STYLE],
  ['favicon-32x32.png', 'image/png'],
  ['oauth2-redirect.html', HTML],
  ['oauth2-redirect.js', SCRIPT],
])

/**
 * A file of its own, since a Content-Security-Policy forbids inline scripts. Swagger UI reads descriptions as Markdown
 * with HTML in it: it would drop a script, but load an image and swallow `<T>`. The plugin shows them as they are.
 */
const START = `const { href } = document.querySelector('link[rel=service-desc]')
SwaggerUIBundle({
  dom_id: '#docs',
  url: href,
  oauth2RedirectUrl: new URL('oauth2-redirect.html', document.currentScript.src).href,
  validatorUrl: null,
  deepLinking: true,
  defaultModelsExpandDepth: 0,
  requestInterceptor(request) {
    // For an action that accepts a range such as image/*, the page would send the range itself.
    if (request.body instanceof File && request.headers['Content-Type']?.includes('*'))
      request.headers['Content-Type'] = request.body.type || 'application/octet-stream'
    return request
  },
  responseInterceptor(response) {
    // A form with a row for each operator of each field would be too long to use.
    const { openapi, paths, components } = response.obj ?? {}
    if (!openapi || !components?.parameters) return response
    const shown = ({ $ref = '' }) => !components.parameters[$ref.split('/').pop()]?.['x-operator']
    for (const operation of Object.values(paths).flatMap(Object.values))
      operation.parameters &&= operation.parameters.filter(shown)
    return Object.assign(response, { text: JSON.stringify(response.obj) })
  },
  plugins: [{
    wrapComponents: {
      Markdown: (_, { React }) => ({ source, className = '' }) =>
        typeof source === 'string' && source
          ? React.createElement('div', { className: className + ' renderedMarkdown' },
              React.createElement('p', { style: { whiteSpace: 'pre-wrap' } },
                // These labels are Swagger UI's own.
                source.replace(/^<i>(Available values|Default value|Example)<.i> ?/, '$1')))
          : null,
    },
  }],
})
`

export const pathOf = ({ url }: JsonApiRequest): string => url.split('?', 1)[0] as string

export const page = (type: string, body: Reply['body'], cache = 'no-cache'): Reply => ({
  status: 200,
  headers: { 'content-type': type, 'cache-control': cache, 'x-content-type-options': 'nosniff' },
  body,
})

function findAssets() {
  const require = createRequire(import.meta.url)
  try {
    const { version } = require('swagger-ui-dist/package.json') as { version: string }
    return { version, read: (name: string) => readFile(require.resolve(`swagger-ui-dist/${name}`)) }
  } catch (cause) {
    const advice = 'Run `npm install swagger-ui-dist`, or pass `docsPath: false` to serve only the document.'
    throw new Error(`The docs page needs the package swagger-ui-dist, which was not found. ${advice}`, { cause })
  }
}

/** Serves the page and its assets. Its URLs are all relative, so it needs to know neither the mount nor any proxy. */
export function docsPage(docsPath: string, documentPath: string, title: string): PageHandler {
  const { version, read } = findAssets()
  const html = (mount: string) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)}</title>
<link rel="service-desc" href="${mount}${documentPath}">
<link rel="icon" href="${mount}${docsPath}/favicon-32x32.png?v=${version}">
<link rel="stylesheet" href="${mount}${docsPath}/swagger-ui.css?v=${version}">
</head>
<body>
<div id="docs"></div>
<script src="${mount}${docsPath}/swagger-ui-bundle.js?v=${version}"></script>
<script src="${mount}${docsPath}/start.js"></script>
</body>
</html>
`
  const files = new Map<string, Uint8Array>()
  return async (request) => {
    const below = pathOf(request).slice(docsPath.length)
    if (below === '' || below === '/') return page(HTML, html(below ? '..' : '.'))
    const name = below.slice(1)
    if (name === 'start.js') return page(SCRIPT, START)
    const type = ASSETS.get(name)
    if (!type) return undefined
    if (!files.has(name)) files.set(name, await read(name))
    return page(
      type,
      files.get(name),
      request.url.endsWith(`?v=${version}`) ? 'max-age=31536000, immutable' : undefined,
    )
  }
}
