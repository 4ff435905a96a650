import { describe } from 'vitest'
import { valuesOn } from './values-property.fixture.js'

describe('on sqlite', () => valuesOn('sqlite'))
