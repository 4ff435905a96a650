import type { Mapping } from 'jsonapi-kit/sql'
import type { BlogSchema } from './schema.js'

/** All else follows the conventions: `articles.published_at`, `articles.author_id`, `article_tags.tag_id` and so on. */
export const mapping: Mapping<BlogSchema> = {
  articles: {
    relationships: { media: { table: 'attachments', types: { images: 'image', videos: 'video' } } },
  },
}
