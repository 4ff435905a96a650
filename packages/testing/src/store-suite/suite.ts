import type { Store } from 'jsonapi-kit'
import type { StoreCase } from './cases.js'
import { stock } from './library.js'
import { queryCases } from './query-cases.js'
import { recordCases } from './record-cases.js'
import { relationshipCases } from './relationship-cases.js'
import type { SuiteSchema } from './schema.js'
import { transactionCases } from './transaction-cases.js'

const GROUPS = {
  records: recordCases,
  queries: queryCases,
  relationships: relationshipCases,
  transactions: transactionCases,
}

/**
 * Gives the checks that every store must pass, for any test runner. Each case calls `makeStore` once, and needs an
 * empty store of `suiteSchema` in which `tags.name` is unique and text sorts by its bytes.
 *
 * @example
 * ```ts
 * const makeStore = () => memoryStore(suiteSchema, { unique: { tags: ['name'] } })
 * for (const { name, run } of storeSuite(makeStore)) test(name, run)
 * ```
 */
export function storeSuite(makeStore: () => Store<SuiteSchema> | Promise<Store<SuiteSchema>>): StoreCase[] {
  return Object.entries(GROUPS).flatMap(([group, cases]) =>
    Object.entries(cases).map(([name, check]) => ({
      name: `${group}: ${name}`,
      async run() {
        const store = await makeStore()
        await check(store, await stock(store))
      },
    })),
  )
}
