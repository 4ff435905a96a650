/** The host and the database of a server's URL, with no password. It throws if the URL cannot be right. */
export function serverLabel(location: string, scheme: string): string {
  // A driver takes a user with no host, as for a socket.
  const url = URL.parse(location) ?? URL.parse(location.replace('@/', '@localhost/'))
  // After a `/`, `?` or `#` in a password, a part of it would pass for the host.
  if (!url || /@/.test(url.pathname + url.hash) || /^[^=]*@/.test(url.search))
    throw new Error(
      `The URL is not of the form ${scheme}://user:password@host:port/database. Percent-encode any /, ? or # in its password.`,
    )
  return `${url.host}${url.pathname}`
}
