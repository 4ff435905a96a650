import { describe } from 'vitest'
import { hasMysql } from '../../support/mysql.js'
import { valuesOn } from './values-property.fixture.js'

describe.skipIf(!hasMysql)('on mysql', () => valuesOn('mysql'))
