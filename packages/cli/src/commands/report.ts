import type { Api } from '../model/api.js'
import { printable } from '../terminal.js'

const WIDTH = 100

/** Lists short items on as few lines as hold them. */
function filled(items: readonly string[]): string[] {
  const lines: string[] = []
  for (const item of items) {
    const joined = `${lines.at(-1)}, ${item}`
    if (lines.length && joined.length < WIDTH) lines[lines.length - 1] = joined
    else lines.push(item)
  }
  return lines.map((line, index) => (index < lines.length - 1 ? `${line},` : line))
}

const section = (title: string, lines: readonly string[]): string =>
  lines.length ? `\n\n${printable(title)}${lines.map((line) => `\n  ${printable(line)}`).join('')}` : ''

/** What is not as the user might expect, in paragraphs that follow another. */
export function report({ types, omissions, cautions }: Api, warnings: readonly string[]): string {
  const secrets = types.flatMap(({ name: type, attributes }) =>
    attributes.filter(({ access }) => access === 'writeOnly').map(({ name }) => `${type}.${name}`),
  )
  const leftOut = [...new Set(omissions.map(({ why }) => why))].flatMap((why) => [
    why,
    ...filled(omissions.filter((one) => one.why === why).map(({ what }) => what)).map((line) => `  ${line}`),
  ])
  return (
    section('Left out:', leftOut) +
    section('Write-only, since they are named like secrets:', filled(secrets)) +
    section('Warnings:', [...cautions, ...warnings])
  )
}
