import { describe } from 'vitest'
import { hasMysql } from '../../support/mysql.js'
import { hasPostgres } from '../../support/postgres.js'
import { valuesOn } from './values-property.fixture.js'

describe.skipIf(!hasPostgres)('on postgres', () => valuesOn('postgres'))
describe.skipIf(!hasMysql)('on mysql', () => valuesOn('mysql'))
