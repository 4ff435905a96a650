import { checkSum, isStored } from './aggregates.js'
import type { PageOptions, PageStyle } from './definition.js'
import type { ResourceType, Schema } from './model.js'
import { checkKeys, checkName, mistake, notAmong } from './names.js'
import { BUILT_IN_OPERATORS, CONNECTIVES } from './operator-names.js'
import { KIND_NAMES } from './value-rules.js'

export const PAGE_STYLES: readonly PageStyle[] = ['number', 'offset', 'cursor']

/** Checks the names and the shapes of the application's operators and named filters, and each type's options. */
export function checkOptions(schema: Schema): void {
  const words = [...CONNECTIVES, ...BUILT_IN_OPERATORS]
  for (const [name, { on, args = [], test }] of schema.operators) {
    const where = `The operator ${name}`
    checkName(where, schema.wireName(name), words.includes(schema.wireName(name)))
    words.push(schema.wireName(name))
    if (!on?.length || !test) mistake(where, 'it needs `on` and `test`.')
    checkAmong(where, on, 'a kind of field', [...KIND_NAMES, 'toMany'])
    const kinds = args.filter((kind) => typeof kind === 'string')
    checkAmong(where, kinds, 'a kind of argument', ['text', 'number', 'boolean', 'date', 'bigint'])
  }
  for (const type of schema.types.values()) {
    const { name, options } = type
    const taken = [...words, 'id', ...type.wireFields.keys()]
    for (const one of type.attributes) {
      if (one.compute) checkReads(type, one.name, one.reads)
      checkSum(`${name}.${one.name}`, one)
    }
    for (const [filter, { reads, test }] of Object.entries(options.filters ?? {})) {
      checkName(`${name}.${filter}`, schema.wireName(filter), taken.includes(schema.wireName(filter)))
      taken.push(schema.wireName(filter))
      if (!reads || !test) mistake(`${name}.${filter}`, 'a filter needs `reads` and `test`.')
      checkReads(type, filter, reads)
    }
    checkPage(name, options.page ?? {})
    checkKeys(options.include ?? {}, ['allow', 'default'], `an include option of ${name}`)
    const relationships = type.relationships.map((one) => one.name)
    checkKeys(options.relationships ?? {}, relationships, `a relationship of ${name}`)
    for (const [one, decorations = {}] of Object.entries(options.relationships ?? {}))
      checkKeys(decorations, ['links', 'meta', 'identifierMeta'], `an option of ${name}.${one}`)
  }
}

function checkAmong(where: string, given: readonly string[], what: string, known: readonly string[]): void {
  for (const one of given) if (!known.includes(one)) mistake(where, notAmong(one, what, known))
}

function checkReads({ name, attributes }: ResourceType, reader: string, reads: readonly string[]): void {
  const stored = attributes.filter((one) => isStored(one) && !one.writeOnly).map((one) => one.name)
  checkAmong(`${name}.${reader}`, reads, `a stored attribute of ${name}`, stored)
}

function checkPage(name: string, page: PageOptions): void {
  const where = `The page option of ${name}`
  checkKeys(page, ['size', 'maxSize', 'styles', 'total'], `a page option of ${name}`)
  const { size = 1, maxSize = size, styles = PAGE_STYLES } = page
  if (!(Number.isSafeInteger(size) && Number.isSafeInteger(maxSize) && size > 0 && size <= maxSize))
    mistake(where, 'size and maxSize must be integers, with 1 <= size <= maxSize.')
  if (!styles.length) mistake(where, 'styles cannot be empty.')
  checkAmong(where, styles, 'a style of paging', PAGE_STYLES)
}
