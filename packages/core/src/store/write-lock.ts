import { unavailable } from '../document/error-helpers.js'

/** Lets one writer in at a time, in the order in which they came. */
export class WriteLock {
  private readonly waiting = new Set<() => void>()
  private held = false

  constructor(private readonly timeout: number) {}

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.held) await this.turn()
    this.held = true
    try {
      return await work()
    } finally {
      const [next] = this.waiting
      this.held = !!next
      next?.()
    }
  }

  private turn(): Promise<void> {
    return new Promise((resolve, reject) => {
      const enter = () => {
        this.waiting.delete(enter)
        clearTimeout(timer)
        resolve()
      }
      const timer = setTimeout(() => {
        this.waiting.delete(enter)
        const cause = new Error(
          'The write lock timed out. Inside a transaction, write through the store that it gives.',
        )
        reject(unavailable('The store is busy. Try again.', { cause }))
      }, this.timeout)
      this.waiting.add(enter)
    })
  }
}
