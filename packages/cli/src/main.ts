import { run } from './run.js'

const terminal = {
  env: process.env,
  print: console.log,
  warn: console.error,
  // The same signal a second time finds no listener, and ends the process at once.
  untilStopped: () => new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop)),
}
process.exitCode = await run(process.argv.slice(2), terminal)
