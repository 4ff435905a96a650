// Glue between the kit's own packages. It is not for users, and any release may change it.

export type { Bytes } from './document/bytes.js'
export { fieldPointer } from './document/store-errors.js'
export { depthOfRoute, segmentsOf, splitAtMount } from './http/mount.js'
export { BY_ID, isOwnId } from './query/query.js'
export { STORE_GLUE, type StoreGlue } from './router/contract/store-glue.js'
export { canonical } from './schema/canonical.js'
export { compareDecimals, type Decimal, decimalText, readDecimal } from './schema/decimals.js'
export { checkLinkChange, isExclusive, onDeleteOf } from './schema/link-rules.js'
export { checkKeys, mistake, notAmong, quote } from './schema/names.js'
export { fieldOf } from './schema/records.js'
export { rulesOf } from './schema/value-rules.js'
export { isObject, parseDate } from './schema/values.js'
