import type { Api } from '../model/api.js'
import { printable } from '../terminal.js'

function section(title: string, lines: readonly string[]): string {
  return lines.length ? `\n\n${title}:${lines.map((line) => `\n  ${printable(line)}`).join('')}` : ''
}

/** What is not as the user might expect, in paragraphs that follow another. */
export function report({ types, omissions, cautions }: Api, warnings: readonly string[]): string {
  const secrets = types.flatMap(({ name: type, attributes }) =>
    attributes.filter(({ access }) => access === 'writeOnly').map(({ name }) => `${type}.${name}`),
  )
  return (
    section(
      'Left out',
      omissions.map(({ what, why }) => `${what}: ${why}`),
    ) +
    section('Write-only, since they are named like secrets', secrets) +
    section('Warnings', [...cautions, ...warnings])
  )
}
