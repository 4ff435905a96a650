// The records of every workload. They are generated, so each run and each contender gets the same ones.

const WORDS = {
  ascii: 'the quick server sends a page of linked records to each client that asks for one'.split(' '),
  other: 'naïve café Übung сервер отвечает ページ 文書 διακομιστής résumé 记录 señal 🙂 the page'.split(' '),
}

/** Articles with five comments each, written by four people for every five articles. */
export function makeRecords(count, script = 'ascii') {
  const words = WORDS[script]
  const text = (seed, length) => Array.from({ length }, (_, i) => words[(seed * 7 + i * 3) % words.length]).join(' ')
  const people = Array.from({ length: Math.ceil(count * 0.8) }, (_, i) => ({
    id: i + 1,
    name: text(i, 2),
    email: `user${i + 1}@example.com`,
  }))
  const articles = Array.from({ length: count }, (_, i) => ({
    id: i + 1,
    title: text(i, 5),
    body: text(i + 1, 20),
    views: i * 37,
    featured: i % 3 === 0,
    createdAt: new Date(Date.UTC(2024, 0, 1 + i, i % 24)),
    author: people[i % people.length],
    comments: Array.from({ length: 5 }, (_, n) => ({
      id: i * 5 + n + 1,
      body: text(i + n, 4),
      likes: (i + n) % 11,
      author: people[(i * 5 + n) % people.length],
    })),
  }))
  return { people, articles }
}

/** An article with nothing nested: its author as an id, and its comments not loaded. */
export const flat = ({ comments: _, author, ...article }) => ({ ...article, author: author.id })

export const WORKLOADS = {
  one: flat(makeRecords(1).articles[0]),
  list: makeRecords(100).articles.map(flat),
  page: makeRecords(25).articles,
  text: makeRecords(25, 'other').articles,
  large: makeRecords(250).articles,
}

export const NEW_ARTICLE = {
  data: {
    type: 'articles',
    attributes: { title: 'A new article', body: WORKLOADS.one.body, views: 1 },
    relationships: { author: { data: { type: 'people', id: '1' } } },
  },
}
