import { isMemberName, quote } from '../../schema/names.js'
import { isObject } from '../../schema/values.js'
import { pointerTo, problem } from '../problems.js'
import type { ErrorObject } from '../types.js'

/** How `validateDocument` reads member names. */
export interface NameRules {
  /**
   * `allowed`, the default, is the specification's rule. `recommended` also refuses spaces and letters outside ASCII,
   * which are not safe in a URL. `any` checks no name.
   */
  readonly memberNames?: 'allowed' | 'recommended' | 'any' | undefined
  /** The namespaces of the extensions that apply, such as `atomic`. By default the members of any extension pass. */
  readonly extensions?: readonly string[] | undefined
}

export type JsonObject = Record<string, unknown>

const EXTENSION_MEMBER = /^([a-z\d]+):(.+)$/is

/** Names a value's kind for a message. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null'
  if (value === undefined) return 'missing'
  return Array.isArray(value) ? 'an array' : typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

/** Collects findings, and holds the checks that every part of a document shares. `undefined` counts as absent. */
export class Checker {
  readonly errors: ErrorObject[] = []

  constructor(private readonly rules: NameRules) {}

  report(pointer: string, detail: string): void {
    this.errors.push(problem('invalid_document', detail, { pointer }))
  }

  isObject(value: unknown, at: string, what: string): value is JsonObject {
    if (!isObject(value)) this.report(at, `${what} must be an object. It is ${kindOf(value)}.`)
    return isObject(value)
  }

  /** Visits the items of a member that must be an array if it is there. */
  each(value: unknown, at: string, what: string, visit: (item: unknown, at: string) => void): void {
    if (Array.isArray(value)) for (let i = 0; i < value.length; i++) visit(value[i], `${at}/${i}`)
    else if (value !== undefined) this.report(at, `${what} must be an array. It is ${kindOf(value)}.`)
  }

  /** Checks members that must be strings if they are there. */
  strings(object: JsonObject, at: string, ...names: string[]): void {
    for (const name of names) {
      if (object[name] !== undefined && typeof object[name] !== 'string')
        this.report(`${at}/${name}`, `${name} must be a string. It is ${kindOf(object[name])}.`)
    }
  }

  /** A missing member is reported at its parent, since a pointer must name a value that exists. */
  require(object: JsonObject, at: string, what: string, ...anyOf: string[]): void {
    if (anyOf.every((name) => object[name] === undefined)) this.report(at, `${what} must have ${anyOf.join(' or ')}.`)
  }

  hasExtensionMember(object: JsonObject): boolean {
    return Object.keys(object).some((name) => object[name] !== undefined && this.isExtensionMember(name))
  }

  /** Checks an object whose members the specification lists. */
  closed(object: JsonObject, at: string, what: string, allowed: readonly string[]): void {
    for (const name of this.ownMembers(object, at)) {
      if (!allowed.includes(name))
        this.report(pointerTo(at, name), `${what} cannot have ${quote(name)}. It may have: ${allowed.join(', ')}.`)
    }
  }

  /** Checks an object whose members the application names, and gives those names. */
  open(value: unknown, at: string, what: string): string[] {
    if (value === undefined || !this.isObject(value, at, what)) return []
    const names = this.ownMembers(value, at)
    for (const name of names) this.name(name, pointerTo(at, name))
    return names
  }

  meta(parent: JsonObject, at: string): void {
    this.open(parent.meta, `${at}/meta`, 'meta')
  }

  name(name: string, at: string): void {
    const { memberNames } = this.rules
    if (memberNames === 'any') return
    if (!isMemberName(name))
      this.report(at, `${quote(name)} is not a legal name. Use letters and digits, with - or _ between them.`)
    else if (memberNames === 'recommended' && /[^\w-]/.test(name))
      this.report(at, `${quote(name)} is not safe in a URL. Use ASCII letters and digits, with - or _ between them.`)
  }

  /** The names of an object's members, but for @-members and those of extensions, which have only their name checked. */
  private ownMembers(object: JsonObject, at: string): string[] {
    return Object.keys(object).filter((name) => {
      if (object[name] === undefined) return false
      if (!name.startsWith('@') && !this.isExtensionMember(name)) return true
      this.name(name.slice(name.startsWith('@') ? 1 : name.indexOf(':') + 1), pointerTo(at, name))
      return false
    })
  }

  private isExtensionMember(name: string): boolean {
    const namespace = EXTENSION_MEMBER.exec(name)?.[1]
    return namespace !== undefined && (this.rules.extensions?.includes(namespace) ?? true)
  }
}
