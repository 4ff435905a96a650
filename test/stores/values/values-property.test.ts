import { describe } from 'vitest'
import { kinds } from '../databases.fixture.js'
import { valuesOn } from './values-property.fixture.js'

describe.each(kinds)('on %s', valuesOn)
