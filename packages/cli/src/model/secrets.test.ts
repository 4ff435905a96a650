import { expect, test } from 'vitest'
import { isSecret } from './secrets.js'

const text = (name) => ({ name, type: { is: 'text' } })

test.each(
  'password PasswordHash encrypted_password passwd user_pwd pass_crypt pass_salt otp_secret api_key apikey resetToken token_digest private_key'.split(
    ' ',
  ),
)('%s is a secret', (name) => expect(isSecret(text(name))).toBe(true))

test.each('secretary passenger passport compass token_type key public_key commit_hash'.split(' '))(
  '%s is none',
  (name) => expect(isSecret(text(name))).toBe(false),
)

test('a flag or a date holds no secret', () => {
  expect(isSecret({ name: 'is_secret', type: { is: 'boolean' } })).toBe(false)
  expect(isSecret({ name: 'password_changed_at', type: { is: 'date' } })).toBe(false)
})

test('a column with a general name is a secret if its table is named like one', () => {
  expect(['Password', 'api_keys', 'commits'].map((table) => isSecret(text('hash'), table))).toEqual([true, true, false])
  expect(isSecret(text('label'), 'api_keys')).toBe(false)
})
