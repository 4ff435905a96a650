import { numbers } from '../scale/fill.mjs'

export const TAGS = 20

/**
 * The statements that grow the seeded blog to `size` articles and as many comments. Some rows are hubs, whose members
 * grow with the tables: each tag, person 10, who wrote a quarter of all, and article 10, with a tenth of the comments.
 */
export function rows(size) {
  const people = size / 100
  const person = (factor) => `case when n % 4 = 0 then 10 else 10 + n * ${factor} % ${people} end`
  const date = "'2025-01-01T00:00:00.000Z'"
  const all = numbers(10, size + 9)
  return [
    `${numbers(10, people + 9)} insert into people (id, name) select n, 'Person ' || n from numbers`,
    `${numbers(1, TAGS)} insert into tags (id, name) select 'tag' || n, 'Tag ' || n from numbers`,
    `${numbers(10, people + 9)} insert into images (id, url) select n, 'Image ' || n from numbers`,
    `${numbers(10, people + 9)} insert into videos (id, url, seconds) select n, 'Video ' || n, n % 100 from numbers`,
    `${all} insert into articles
      (id, title, body, status, views, featured, rating, published_at, created_at, author_id, reviewer_id)
      select n, 'Article ' || n, 'Some words.', case when n % 11 = 0 then 'draft' else 'published' end, n * 919 % 1000,
        n % 7 = 0, nullif(n % 5, 0), ${date}, ${date}, ${person(13)}, case when n % 3 = 0 then 10 + n % ${people} end
      from numbers`,
    `${all} insert into comments (id, body, likes, article_id, author_id)
      select n, 'Comment ' || n, n % 100, case when n % 10 = 0 then 10 else 10 + n * 7919 % ${size} end, ${person(17)}
      from numbers`,
    `${all} insert into article_tags
      select n, 'tag' || (n % ${TAGS} + 1) from numbers union all select n, 'tag' || ((n + 7) % ${TAGS} + 1) from numbers`,
    `${all} insert into attachments (article_id, position, media_type, media_id)
      select n, 0, case when n % 2 = 0 then 'image' else 'video' end, 10 + n / 2 % ${people} from numbers`,
  ]
}
