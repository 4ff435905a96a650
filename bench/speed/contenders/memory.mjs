// Servers that keep their records in a store in memory.
import { createServer } from 'node:http'
import fortune from 'fortune'
import fortuneHttp from 'fortune-http'
import fortuneJsonApi from 'fortune-json-api'
import { memoryStore } from 'jsonapi-kit'
import { makeRecords } from '../records.mjs'
import { schema } from '../schema.mjs'
import { fromStore, listening } from './hosts.mjs'

async function kitInMemory() {
  const store = memoryStore(schema)
  const { people, articles } = makeRecords(25)
  for (const person of people) await store.create('people', person)
  for (const article of articles) {
    for (const comment of article.comments) await store.create('comments', comment)
    await store.create('articles', article)
  }
  return fromStore(store)
}

async function fortuneInMemory() {
  const instance = fortune({
    article: {
      title: String,
      body: String,
      views: Number,
      featured: Boolean,
      createdAt: Date,
      author: 'person',
      comments: [Array('comment')],
    },
    comment: { body: String, likes: Number, author: 'person' },
    person: { name: String, email: String },
  })
  const { people, articles } = makeRecords(25)
  const linked = (record) => ({ ...record, author: record.author.id })
  await instance.create('person', people)
  await instance.create(
    'comment',
    articles.flatMap(({ comments }) => comments.map(linked)),
  )
  await instance.create(
    'article',
    articles.map((article) => ({ ...linked(article), comments: article.comments.map(({ id }) => id) })),
  )
  const listener = fortuneHttp(instance, {
    serializers: [[fortuneJsonApi, { prefix: '/api', inflectKeys: false, jsonSpaces: 0 }]],
    settings: { useETag: false, compression: false },
  })
  return listening(createServer((request, response) => listener(request, response).catch(console.error)))
}

export const SERVERS = { kit: kitInMemory, fortune: fortuneInMemory }
