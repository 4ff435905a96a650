import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseBigint, parseDate, parseNumber } from './values.js'

test.each([
  ['2024-02-29', '2024-02-29T00:00:00.000Z'],
  ['2024-03-01T10:20', '2024-03-01T10:20:00.000Z'],
  ['2024-03-01 10:20:30', '2024-03-01T10:20:30.000Z'],
  ['2024-03-01t10:20:30,5z', '2024-03-01T10:20:30.500Z'],
  ['2024-03-01T10:20:30.123999Z', '2024-03-01T10:20:30.123Z'],
  ['2024-03-01T00:20:30+05:30', '2024-02-29T18:50:30.000Z'],
  ['2024-03-01T00:20:30 05:30', '2024-02-29T18:50:30.000Z'],
  ['2024-03-01T23:00:00-0230', '2024-03-02T01:30:00.000Z'],
  ['2024-03-01T23:00:00-02', '2024-03-02T01:00:00.000Z'],
  ['0050-01-01', '0050-01-01T00:00:00.000Z'],
])('the date %s', (text, instant) => {
  expect(parseDate(text).toISOString()).toBe(instant)
})

test.each([
  ...['', 'soon', '2024', '1709251200', '1 March 2024', '2024-3-1', '2024-03-01Z', '2024-03-01\n'],
  ...['2023-02-29', '2024-02-30', '2024-13-01', '2024-00-10', '2024-01-00', '+275760-09-13T00:00:01Z'],
  ...[
    '2024-03-01T24:00',
    '2024-03-01T10:60',
    '2024-03-01T10:00:60',
    '2024-03-01T10:00+24:00',
    '2024-03-01T10:00+01:60',
  ],
])('%j is no date', (text) => {
  expect(parseDate(text)).toBeUndefined()
})

test('every date and every number is read back from the way that it is written', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true })
  const property = fc.property(fc.date({ noInvalidDate: true }), number, (date, one) => {
    expect([parseDate(date.toISOString()), parseNumber(`${one}`)]).toEqual([date, one + 0])
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('numbers are decimal, and are never rounded to another integer', () => {
  expect(['5', '+5', '5.', '5.00', '.5e1', '005', '-0', '0.1'].map(parseNumber)).toEqual([5, 5, 5, 5, 5, 5, 0, 0.1])
  const refused = [
    '',
    '.',
    '0x10',
    '1_000',
    'NaN',
    'Infinity',
    '1e999',
    '1e-999',
    '9007199254740993',
    '1.00000000000000001',
  ]
  expect(refused.filter((text) => parseNumber(text) !== undefined)).toEqual([])
})

test('bigints are plain digits, and not too many', () => {
  expect(parseBigint('-9007199254740993')).toBe(-9007199254740993n)
  expect(['', '1.0', '0x1', ' 1', '1'.repeat(1001)].filter((text) => parseBigint(text) !== undefined)).toEqual([])
})
