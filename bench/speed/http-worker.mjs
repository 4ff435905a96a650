import { SERVERS } from './servers.mjs'

const server = await SERVERS[process.argv[2]]()
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send(user + system)
})
process.on('disconnect', () => process.exit())
process.send(server.address().port)
