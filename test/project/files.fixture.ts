import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const read = (path) => readFileSync(join(root, path), 'utf8')

export const pages = readdirSync(join(root, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

export const guides = readdirSync(join(root, 'docs/guides')).map((name) => name.replace(/\.md$/, ''))

/** The source files of the packages, tests aside. */
export const sources = readdirSync(join(root, 'packages')).flatMap((name) =>
  readdirSync(join(root, 'packages', name, 'src'), { recursive: true })
    .filter((file) => /(?<!\.test|\.test-d|\.fixture)\.ts$/.test(file))
    .map((file) => `packages/${name}/src/${file}`),
)

export const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms'))].map(([, code]) => code)

/** A block that starts with a comment such as `// schema.ts` is a file of that name. */
export const fileNameOf = (code) => /^(?:\/\/|<!--) ([\w.-]+\.(?:tsx?|mjs|json|prisma|html))(?: -->)?\n/.exec(code)?.[1]

/** Joins blocks into one module, and drops what a later block imports again. */
function joined(blocks) {
  const seen = new Set()
  const fresh = (from) => (name) => {
    const key = `${name.trim().replace(/^type /, '')} ${from}`
    return name.trim() && !seen.has(key) && seen.add(key)
  }
  return blocks
    .join('\n')
    .replace(
      /^import (type )?(?:([\w* ]+?),? )?(?:\{([^}]*)\} )?from ('.*')$/gm,
      (_, type = '', whole = '', names = '', from) => {
        const list = names.split(',').filter(fresh(from))
        const parts = [...[whole].filter(fresh(from)), ...(list.length ? [`{${list}}`] : [])]
        return parts.length ? `import ${type}${parts.join(', ')} from ${from}` : ''
      },
    )
}

/** A page's TypeScript by file name: its named blocks, and all the others as `page.ts`. */
export function modulesOf(page): [string, string][] {
  const blocks = blocksOf(page, 'ts')
  const named = blocks.filter(fileNameOf).map((code) => [fileNameOf(code).replace('.mjs', '.ts'), code])
  return [...named, ['page.ts', `${joined(blocks.filter((code) => !fileNameOf(code)))}\nexport {}`]]
}
