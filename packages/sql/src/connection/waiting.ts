import { busy } from './errors.js'

/** Gives up on a promise after a time. The work behind it goes on. */
export function within<Result>(promise: Promise<Result>, milliseconds: number, what: string): Promise<Result> {
  if (milliseconds === Infinity) return promise
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(busy(new Error(`Waited ${milliseconds} ms for ${what}.`))), milliseconds)
    promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

export function signal(): [Promise<void>, () => void] {
  let send = () => {}
  const sent = new Promise<void>((resolve) => {
    send = resolve
  })
  return [sent, send]
}

const OUTER = 'code inside a transaction used the outer store or `db`, not those that it was given'
export const CONNECTION = `the database's one connection. Either requests are queueing, or ${OUTER}`
export const WORK = `a transaction to end, and rolled it back. Either its work is slow, or ${OUTER}`
export const TURN = `an earlier write of the same transaction. Either that write is slow, or ${OUTER}`
