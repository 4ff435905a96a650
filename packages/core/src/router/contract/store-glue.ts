/** The key under which one of the kit's own stores holds its {@link StoreGlue}. */
export const STORE_GLUE = Symbol('store glue')

/** What the mux and a store tell each other, beyond the methods that every store has. */
export interface StoreGlue {
  /** Tells the store that a policy limits which rows of a type may be deleted, which the database's cascades ignore. */
  hasRowRule(type: string): void
}
