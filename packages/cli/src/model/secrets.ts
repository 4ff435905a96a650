import { singular, wordsOf } from './names.js'
import type { SourceColumn } from './source.js'

const ANYWHERE = /passw(or)?d|passphrase|passcode|secret(?!ar)|\bpwd?\b/
/** `token_type` says something about a secret, and `token_hash` stands for it. */
const AT_THE_END =
  /\b(pass|salt|credentials?|(api|access|auth|refresh)?token|(api|private|access|encryption|signing) ?key) ?(hash|digest|crypt|encrypted)?$/

/** Whether a column is named like a password or a secret, and can hold one: `password_changed_at` cannot. */
export function isSecret({ name, type }: SourceColumn, table = ''): boolean {
  // Such a column is whatever its table is, as `hash` is in `passwords`.
  const words = wordsOf(/^(hash|digest|key|value)$/i.test(name) ? singular(table) : name).join(' ')
  const { is } = type.is === 'list' ? type.of : type
  return ['text', 'bytes', 'uuid', 'json'].includes(is) && (ANYWHERE.test(words) || AT_THE_END.test(words))
}
