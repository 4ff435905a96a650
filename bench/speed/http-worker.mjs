// One server in a process of its own. Its name is a file of contenders/ and a server in it, such as `drizzle/kit`.
const [file, name] = process.argv[2].split('/')
const { SERVERS } = await import(`./contenders/${file}.mjs`)
const server = await SERVERS[name]()
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send(user + system)
})
process.on('disconnect', () => process.exit())
process.send(server.address().port)
