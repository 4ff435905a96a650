import { notAmong } from 'jsonapi-kit/internal'
import { withoutPasswords } from '../terminal.js'
import type { Selection } from './source.js'

/** The names that a flag's pattern stands for. Case counts only where it tells two names apart. */
export function matching(flag: string, pattern: string, names: readonly string[]): string[] {
  if (names.includes(pattern)) return [pattern]
  const wanted = new RegExp(`^${pattern.replace(/[^\w\s*]/g, '\\$&').replaceAll('*', '.*')}$`, 'is')
  const found = names.filter((name) => wanted.test(name))
  if (!found.length)
    throw new Error(`${flag}: ${notAmong(withoutPasswords(pattern), 'a table or a view of the database', names)}`)
  return found
}

/** The tables that `--tables` and `--exclude` leave. */
export function selected({ tables, exclude }: Selection, names: readonly string[]): string[] {
  const wanted = tables.length ? tables.flatMap((pattern) => matching('--tables', pattern, names)) : names
  const unwanted = exclude.flatMap((pattern) => matching('--exclude', pattern, names))
  const left = names.filter((name) => wanted.includes(name) && !unwanted.includes(name))
  if (unwanted.length && !left.length) throw new Error('--exclude leaves no table.')
  return left
}
