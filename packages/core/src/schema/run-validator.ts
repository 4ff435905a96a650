import type { StandardSchemaV1 } from '@standard-schema/spec'
import { exactOptional } from './kind.js'

// Zod's Standard Schema first runs a validator as if it were synchronous, drops the promise that it meets, and runs it
// again. It also leaves one promise unattended while it awaits another. Node ends the process if such a promise rejects.

export type Validated = StandardSchemaV1.Result<unknown>

interface ZodLike {
  readonly _zod?: { readonly def?: object; readonly innerType?: object }
  readonly _def?: object
  safeParseAsync?(value: unknown): Promise<{ data?: unknown; error?: { issues: StandardSchemaV1.Issue[] } }>
}

const isThenable = (value: unknown): value is PromiseLike<unknown> => typeof Object(value).then === 'function'

/** Marks a promise as handled. Whoever awaits it still gets its failure. */
function attended<Result>(result: Result): Result {
  if (result instanceof Promise) result.catch(() => undefined)
  return result
}

type Call = (...args: object[]) => unknown

const wrappers = new WeakSet<object>()

/** Has `around` make each call of a function of a validator, and marks the promise that comes of it as handled. */
function attend(holder: object, name: string, around: (own: Call, ...args: object[]) => unknown = plainly): void {
  const own: unknown = Reflect.get(holder, name)
  if (typeof own !== 'function' || wrappers.has(own)) return
  function wrapper(this: unknown, ...args: object[]) {
    return attended(around((own as Call).bind(this), ...args))
  }
  wrappers.add(wrapper)
  Reflect.set(holder, name, wrapper)
}

const plainly = (own: Call, ...args: object[]) => own(...args)

// A throw has Zod 4 abandon the promises that it already holds. So in an asynchronous parse of the kit's, each part and
// each check rejects instead. A parse of the application's gets its throw, even one inside a function of this validator.

/** The contexts of the kit's asynchronous parses, and the payloads that Zod passes to the checks of those. */
const ours = new WeakSet<object>()

/** The kit has called a validator, and no part of that is running yet. */
let starting = false

function whileStarting<Result>(value: boolean, run: () => Result): Result {
  const before = starting
  starting = value
  try {
    return run()
  } finally {
    starting = before
  }
}

function runCheck(own: Call, payload: object, ...rest: object[]): unknown {
  try {
    return own(payload, ...rest)
  } catch (error) {
    if (!ours.has(payload)) throw error
    return Promise.reject(error)
  }
}

function runPart(own: Call, payload: object, context?: { async?: boolean }): unknown {
  if (context?.async && (starting || ours.has(context))) ours.add(context).add(payload)
  return whileStarting(false, () => runCheck(own, payload, context as object))
}

/** A check's `when` cannot answer with a promise. So if it throws, it lets the check start, which then fails for it. */
function attendCheck(check: object, def: object): void {
  let failure: { error: unknown } | undefined
  attend(def, 'when', (own, payload) => {
    try {
      return own(payload)
    } catch (error) {
      if (!ours.has(payload)) throw error
      failure = { error }
      return true
    }
  })
  attend(check, 'check', (own, payload) => {
    const failed = failure
    failure = undefined
    return failed ? Promise.reject(failed.error) : runCheck(own, payload)
  })
}

const defOf = ({ _zod, _def }: ZodLike) => Object(_zod?.def ?? _def)

/** A lazy schema may make new ones without end. */
const MOST_PARTS = 10_000

/**
 * Attends to the refinements and transforms in a validator of Zod 3 or 4, and says whether it may have any. Only a
 * `deep` walk enters objects and lazy schemas, whose getters cannot be called until their module has loaded.
 */
function attendAll(validator: object, deep: boolean): boolean {
  const parts = new Set([validator])
  let found = false
  for (const part of parts) {
    const { _zod } = part as ZodLike
    const def = defOf(part)
    const values = Object.values(Object.getOwnPropertyDescriptors(def)).map(({ value }) => value)
    if (deep)
      values.push(Object.values((typeof def.shape === 'function' ? def.shape() : def.shape) ?? {}), _zod?.innerType)
    for (const one of values.flat()) if ((one?._zod || one?._def) && parts.size < MOST_PARTS) parts.add(one)
    found ||= def.check === 'custom' || !!(def.transform ?? def.effect ?? def.getter)
  }
  if (found) for (const part of parts) attendPart(part)
  return found
}

function attendPart(part: ZodLike): void {
  const def = defOf(part)
  for (const name of ['transform', 'refinement']) attend(def.effect ?? def, name)
  if (part._zod) {
    attend(part._zod, 'run', runPart)
    attendCheck(part._zod, def)
  } else attend(part, '_parse')
}

const isZod = (validator: StandardSchemaV1): boolean => validator['~standard'].vendor === 'zod'

/** What a validator makes of a value at start-up, or `undefined` if it cannot tell at once. It may throw. */
export function probe(validator: StandardSchemaV1, value: unknown): Validated | undefined {
  const attending = isZod(validator) && attendAll(validator, false)
  const result = attended(whileStarting(attending, () => validator['~standard'].validate(value)))
  return isThenable(result) ? undefined : result
}

/** Asks the validator. One that answers too late is taken to allow `null`. */
export function allowsNull(validator: StandardSchemaV1): boolean {
  try {
    const result = probe(validator, null)
    return !result || (!result.issues && result.value === null)
  } catch {
    return false
  }
}

/** What the validator makes of a missing value, if it answers at once. */
export function defaultOf(validator: StandardSchemaV1): unknown {
  try {
    const result = probe(validator, undefined)
    return result?.issues ? undefined : result?.value
  } catch {
    return undefined
  }
}

const mayWait = new WeakMap<object, boolean>()

/** Runs a validator once. `undefined` asks for the default. */
export function runValidator(validator: StandardSchemaV1, value: unknown): Validated | Promise<Validated> {
  const exact = value === undefined ? exactOptional(validator) : undefined
  if (exact) {
    const fallback = typeof exact.fallback === 'function' ? exact.fallback() : exact.fallback
    return Promise.resolve(fallback).then((one) => (one === undefined ? { value } : runValidator(validator, one)))
  }
  if (!mayWait.has(validator)) mayWait.set(validator, isZod(validator) && attendAll(validator, true))
  const parsing = mayWait.get(validator) && whileStarting(true, () => (validator as ZodLike).safeParseAsync?.(value))
  if (parsing) return parsing.then(({ data, error }) => (error ? { issues: error.issues } : { value: data }))
  const result = validator['~standard'].validate(value)
  return isThenable(result) ? Promise.resolve(result) : result
}
