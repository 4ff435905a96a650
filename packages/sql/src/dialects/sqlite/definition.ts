// SQLite keeps checks and the expressions of indexes only in the text that created them.

const TOKEN = /--.*|\/\*[\s\S]*?\*\/|'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|[\p{L}\w$]+|\S/gu

const tokensOf = (sql: string) => [...sql.matchAll(TOKEN)].filter(([text]) => !/^(--|\/\*)/.test(text))

function unquoted(token: string): string {
  const mark = token.charAt(0)
  return /["`']/.test(mark)
    ? token.slice(1, -1).replaceAll(mark + mark, mark)
    : mark === '['
      ? token.slice(1, -1)
      : token
}

/** What may be names in a piece of SQL. */
export const wordsOf = (sql: string): string[] =>
  tokensOf(sql).flatMap(([text]) => (text.startsWith("'") ? [] : unquoted(text)))

/** The checks of a table. One with no name goes by its expression, or by the quoted word that starts it. */
export function checksOf(sql: string): { name: string; sql: string }[] {
  const tokens = tokensOf(sql)
  const at = (index: number) => tokens[index]?.[0] ?? ''
  return tokens.flatMap((_, start) => {
    if (at(start).toLowerCase() !== 'check' || at(start + 1) !== '(') return []
    let end = start + 2
    for (let depth = 1; end < tokens.length; end++) {
      depth += Number(at(end) === '(') - Number(at(end) === ')')
      if (!depth) break
    }
    const expression = sql.slice(Number(tokens[start + 1]?.index) + 1, tokens[end]?.index).trim()
    const named = at(start - 2).toLowerCase() === 'constraint'
    const name = named ? unquoted(at(start - 1)) : /^["`'[]/.test(expression) ? unquoted(at(start + 2)) : expression
    return { name, sql: expression }
  })
}
