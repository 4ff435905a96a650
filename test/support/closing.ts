const closers: (() => unknown)[] = []

/**
 * Runs `close` when the current test file ends. A fixture uses this in place of `afterAll`, because test files share
 * their modules, and so a fixture's top level runs only for the first file that imports it.
 */
export const closeLater = (close: () => unknown): void => void closers.push(close)

export const closeAll = () => Promise.all(closers.splice(0).map((close) => close()))
