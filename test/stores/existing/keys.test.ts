import { toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { both, existing, many, one } from './existing.fixture.js'

const N = { id: 'number' }

describe.each(both)('on %s', (kind) => {
  const orders = () =>
    existing(
      kind,
      `create table orders (id serial primary key); create table products (code text primary key);
      create table lines (order_id integer not null references orders, product text not null references products,
        quantity integer not null default 1, primary key (order_id, product));
      create table notes (id serial primary key, p text, o integer, foreign key (p, o) references lines (product, order_id));
      insert into orders values (1), (2); insert into products values ('a,b'), ('c');
      insert into lines values (1, 'a,b', 5), (1, 'c', 6), (2, 'c', 7); insert into notes (p, o) values ('c', 2)`,
      {
        orders: { ...N, relationships: { lines: toMany('lines', { inverse: 'order' }), products: toMany('products') } },
        products: {},
        lines: {
          clientIds: true,
          attributes: { quantity: z.int().optional(), code: z.string().optional() },
          relationships: {
            order: toOne('orders'),
            product: toOne('products'),
            notes: toMany('notes', { inverse: 'line' }),
          },
        },
        notes: { ...N, relationships: { line: toOne('lines') } },
      },
      {
        mapping: {
          orders: { relationships: { products: { table: 'lines', column: 'product' } } },
          products: { id: 'code' },
          lines: {
            id: ['order_id', 'product'],
            attributes: { code: 'product' },
            relationships: { product: 'product' },
          },
          notes: { relationships: { line: { column: ['p', 'o'] } } },
        },
        options: { deletes: 'schema' },
      },
    )

  test('a key of several columns is one id, and a foreign key may list them in any order', async () => {
    const { ids, data, patch, rows, warnings } = await orders()
    expect([await ids('/lines'), await ids('/lines?filter[id]=2_c,1_a~2Cb'), warnings]).toEqual([
      '1_a~2Cb 1_c 2_c',
      '1_a~2Cb 2_c',
      [],
    ])
    expect((await data('/notes/1')).relationships.line.data.id).toBe('2_c')
    expect(await patch('notes', '1', { relationships: { line: one('lines', '1_a~2Cb') } })).toBe('200')
    expect([
      await rows('select p, o from notes'),
      await ids('/lines?filter[notes]=1'),
      await ids('/notes?filter[line.quantity]=5'),
    ]).toEqual([['a,b|1'], '1_a~2Cb', '1'])
    expect(await patch('notes', '1', { relationships: { line: one('lines', '2_a~2Cb') } })).toBe(
      '404 target_not_found /data/relationships/line',
    )
  })

  test('the parts of a new id come from the id, from attributes or from to-ones, which must agree', async () => {
    const { post, write, ids } = await orders()
    const order = one('orders', '2')
    expect(await post('lines', { id: '2_c', relationships: { order: one('orders', '1') } })).toBe(
      '409 conflict /data/relationships/order',
    )
    expect(await post('lines', { relationships: { order } })).toMatch(/^422 missing_field/)
    expect([await post('lines', { id: '2' }), await post('lines', { id: '2_c' })]).toEqual([
      '422 unstorable_value /data/id',
      '409 not_unique /data/id',
    ])
    for (const given of [
      { id: '2_a~2Cb' },
      { attributes: { code: 'a,b' }, relationships: { order } },
      { relationships: { order, product: one('products', 'a,b') } },
    ]) {
      expect([await post('lines', given), await ids('/orders/2/lines')]).toEqual(['201', '2_a~2Cb 2_c'])
      await write('DELETE', '/lines/2_a~2Cb')
    }
  })

  test('no write changes an id, from either end', async () => {
    const { patch, write, echo, rows } = await orders()
    const before = await rows('select * from lines')
    expect(await patch('lines', '1_a~2Cb', { relationships: { order: one('orders', '2') } })).toBe(
      '409 conflict /data/relationships/order',
    )
    expect(await patch('lines', '2_c', { attributes: { code: 'a,b' } })).toBe('409 conflict /data/attributes/code')
    expect(await write('PATCH', '/lines/2_c/relationships/order', null)).toMatch(/^409 conflict/)
    expect(await write('POST', '/orders/2/relationships/lines', many('lines', '1_a~2Cb'))).toMatch(/^409 conflict/)
    expect(await write('DELETE', '/orders/2/relationships/lines', many('lines', '2_c'))).toMatch(/^403 member_required/)
    expect([await echo('/lines/2_c'), await write('DELETE', '/orders/1')]).toEqual(['200', '409 still_referenced'])
    expect(await rows('select * from lines')).toEqual(before)
  })

  test('a join table is a type and backs a to-many, whose other columns stay', async () => {
    const { write, rows } = await orders()
    expect(await write('PATCH', '/orders/2/relationships/products', many('products', 'a,b', 'c'))).toBe('204')
    expect(await rows('select product, quantity from lines where order_id = 2 order by 1')).toEqual(['a,b|1', 'c|7'])
  })

  test('a tenant’s column may be in the key and in each foreign key', async () => {
    const { patch, post, write, rows, ids } = await existing(
      kind,
      `create table projects (tenant text, n integer, primary key (tenant, n));
      create table tasks (tenant text not null, n integer not null, project integer, primary key (tenant, n), foreign key (tenant, project) references projects);
      create table watches (tenant text, task integer, project integer, primary key (tenant, task, project));
      insert into projects values ('a', 1), ('a', 2), ('b', 2); insert into tasks values ('a', 1, 1)`,
      {
        projects: { relationships: { tasks: toMany('tasks', { inverse: 'project' }) } },
        tasks: {
          attributes: { n: z.int() },
          relationships: { project: toOne('projects'), watched: toMany('projects') },
        },
      },
      {
        mapping: {
          projects: { id: ['tenant', 'n'] },
          tasks: {
            id: ['tenant', 'n'],
            relationships: {
              project: { column: ['tenant', 'project'] },
              watched: { table: 'watches', parentColumn: ['tenant', 'task'], column: ['tenant', 'project'] },
            },
          },
        },
      },
    )
    const move = (id: string | null) => patch('tasks', 'a_1', { relationships: { project: one('projects', id) } })
    expect([await move('b_2'), await move('a_2'), await rows('select * from tasks')]).toEqual([
      '409 conflict /data/relationships/project',
      '200',
      ['a|1|2'],
    ])
    expect([await move(null), await rows('select * from tasks')]).toEqual(['200', ['a|1|null']])
    expect(await write('POST', '/projects/b_2/relationships/tasks', many('tasks', 'a_1'))).toMatch(/^409/)
    expect([
      await write('POST', '/projects/a_1/relationships/tasks', many('tasks', 'a_1')),
      await ids('/projects/a_1/tasks'),
    ]).toEqual(['204', 'a_1'])
    expect(await write('POST', '/tasks/a_1/relationships/watched', many('projects', 'b_2'))).toMatch(/^409/)
    expect([
      await write('POST', '/tasks/a_1/relationships/watched', many('projects', 'a_2')),
      await rows('select * from watches'),
    ]).toEqual(['204', ['a|1|2']])
    expect([
      await post('tasks', { attributes: { n: 1 }, relationships: { project: one('projects', 'b_2') } }),
      await ids('/tasks'),
    ]).toEqual(['201', 'a_1 b_1'])
  })

  test.each([
    ['the catalog', 'references users (id)', {}, {}],
    ['the mapping', '', { references: 'id' }, { references: 'id' }],
  ])('a foreign key points to a column other than the id, as %s says', async (_, references, user, likes) => {
    const { ids, data, send, patch, write, rows } = await existing(
      kind,
      `create table users (id integer primary key, slug text unique); create table posts (id integer primary key, user_id integer ${references});
      create table post_likes (post_id integer, like_id integer ${references}, primary key (post_id, like_id));
      insert into users values (1, 'north'), (2, 'east'), (3, null); insert into posts values (1, 1), (2, null)`,
      {
        users: {
          relationships: { posts: toMany('posts', { inverse: 'user' }), liked: toMany('posts', { inverse: 'likes' }) },
        },
        posts: { ...N, relationships: { user: toOne('users'), likes: toMany('users') } },
      },
      { mapping: { users: { id: 'slug' }, posts: { relationships: { user, likes } } } },
    )
    expect([await ids('/users'), await ids('/users/north/posts'), await ids('/posts?filter[user]=north')]).toEqual([
      'east north',
      '1',
      '1',
    ])
    expect((await send('/posts/1?include=user')).document.included).toMatchObject([{ id: 'north' }])
    expect(await patch('posts', '2', { relationships: { user: one('users', 'east') } })).toBe('200')
    expect(await write('POST', '/users/east/relationships/liked', many('posts', '1'))).toBe('204')
    expect([
      await ids('/posts?sort=user'),
      await ids('/posts/1/likes'),
      await rows('select * from post_likes'),
    ]).toEqual(['2 1', 'east', ['1|2']])
    expect((await data('/users?include=liked')).map(({ relationships }) => relationships.liked.data.length)).toEqual([
      1, 0,
    ])
    expect([await write('DELETE', '/users/east'), await rows('select * from posts order by 1')]).toEqual([
      '204',
      ['1|1', '2|null'],
    ])
  })

  test('two keys are the same when the database says so', async () => {
    const caseless = kind === 'sqlite' ? 'text collate nocase' : 'text collate ci'
    const collation =
      kind === 'sqlite'
        ? ''
        : "create collation ci (provider = icu, locale = 'und-u-ks-level2', deterministic = false);"
    const { send, ids, write, echo, rows } = await existing(
      kind,
      `${collation} create table users (id ${caseless} primary key); create table posts (id serial primary key, user_id text references users);
      create table post_likes (post_id integer, like_id text references users, primary key (post_id, like_id));
      insert into users values ('North'), ('East'); insert into posts (user_id) values ('north'); insert into post_likes values (1, 'NORTH')`,
      {
        users: { relationships: { posts: toMany('posts', { inverse: 'user' }) } },
        posts: { ...N, relationships: { user: toOne('users'), likes: toMany('users', { linkage: true }) } },
      },
    )
    expect((await send('/posts/1?include=user,likes')).document.included).toMatchObject([{ id: 'North' }])
    expect((await send('/users?include=posts')).document.included).toMatchObject([{ id: '1' }])
    expect([await ids('/users/NORTH/posts'), await ids('/posts?filter[user]=nOrth'), await echo('/posts/1')]).toEqual([
      '1',
      '1',
      '200',
    ])
    expect(await write('POST', '/posts/1/relationships/likes', many('users', 'north', 'east', 'EAST'))).toBe('204')
    expect(await rows('select user_id, like_id from posts, post_likes order by 2')).toEqual([
      'north|East',
      'north|NORTH',
    ])
    expect([
      await write('DELETE', '/posts/1/relationships/likes', many('users', 'nortH')),
      await ids('/posts/1/likes'),
    ]).toEqual(['204', 'East'])
    expect([await write('DELETE', '/users/north'), await rows('select user_id from posts')]).toEqual(['204', ['null']])
  })

  test('a key that is not unique is said at start-up, and a write to several rows is refused', async () => {
    const { warnings, patch, write, rows } = await existing(
      kind,
      'create table lines (a integer, b integer, n integer, primary key (a, b)); insert into lines values (1, 1, 5), (1, 2, 6), (2, 1, 7)',
      { lines: { ...N, clientIds: true, attributes: { n: z.int() } } },
      { mapping: { lines: { id: 'a' } } },
    )
    expect(warnings[0]).toMatch(/^lines\.id: nothing keeps a unique in lines.*The primary key is: a, b\./)
    const zero = (id: string) => patch('lines', id, { attributes: { n: 0 } })
    expect([await zero('1'), await write('DELETE', '/lines/1'), await zero('2')]).toEqual([
      '409 conflict',
      '409 conflict',
      '200',
    ])
    expect(await rows('select n from lines order by a, b')).toEqual(['5', '6', '0'])
  })

  test('a pair that a join table holds twice is one member', async () => {
    const { send, ids, write, rows } = await existing(
      kind,
      `create table posts (id integer primary key); create table tags (id integer primary key); create table post_tags (post_id integer, tag_id integer);
      insert into posts values (1); insert into tags values (1), (2); insert into post_tags values (1, 1), (1, 1), (1, 2)`,
      { posts: { ...N, relationships: { tags: toMany('tags', { linkage: true }) } }, tags: N },
    )
    expect((await send('/posts/1/tags')).document.meta.total).toBe(2)
    expect([await ids('/posts/1/relationships/tags'), await ids('/posts/1/tags?page[size]=1&page[number]=2')]).toEqual([
      '1 2',
      '2',
    ])
    expect([
      await write('DELETE', '/posts/1/relationships/tags', many('tags', '1')),
      await rows('select * from post_tags'),
    ]).toEqual(['204', ['1|2']])
  })

  test('a new order keeps the other columns of the join rows, under unique positions', async () => {
    const { write, rows } = await existing(
      kind,
      `create table lists (id integer primary key); create table songs (id integer primary key);
      create table list_songs (list_id integer, song_id integer, position integer not null check (position > 0), note text, primary key (list_id, position));
      insert into lists values (1); insert into songs values (1), (2), (3), (4); insert into list_songs values (1, 1, 1, 'a'), (1, 2, 2, 'b'), (1, 3, 3, 'c')`,
      { lists: { ...N, relationships: { songs: toMany('songs', { ordered: true }) } }, songs: N },
    )
    const order = async (...ids: string[]) => [
      await write('PATCH', '/lists/1/relationships/songs', many('songs', ...ids)),
      ...(await rows('select position, song_id, note from list_songs order by 1')),
    ]
    expect(await order('3', '4', '1', '2')).toEqual(['204', '1|3|c', '2|4|null', '3|1|a', '4|2|b'])
    expect(await order('3', '2', '1')).toEqual(['204', '1|3|c', '2|2|b', '3|1|a'])
  })

  test('a to-one that is also the key cannot be pointed elsewhere', async () => {
    const { patch, post, write, ids } = await existing(
      kind,
      `create table users (id integer primary key); create table profiles (user_id integer primary key references users);
      insert into users values (2), (3); insert into profiles values (2)`,
      {
        users: { ...N, relationships: { profile: toOne('profiles', { inverse: 'user' }) } },
        profiles: { ...N, relationships: { user: toOne('users', { required: true }) } },
      },
      { mapping: { profiles: { id: 'user_id' } } },
    )
    const user = one('users', '3')
    expect(await patch('profiles', '2', { relationships: { user } })).toBe('409 conflict /data/relationships/user')
    expect(await write('PATCH', '/users/3/relationships/profile', one('profiles', '2').data)).toMatch(/^409/)
    expect([await post('profiles', { relationships: { user } }), await ids('/profiles')]).toEqual(['201', '2 3'])
  })

  test('a client’s own id does not break the ids that the database gives', async () => {
    const { post, ids } = await existing(kind, 'create table t (id serial primary key)', {
      t: { ...N, clientIds: true },
    })
    for (const id of ['1', '2']) await post('t', { id })
    expect([await post('t', { id: `${Number.MAX_SAFE_INTEGER}` }), await post('t'), await ids('/t')]).toEqual([
      '422 unstorable_value /data/id',
      '201',
      '1 2 3',
    ])
  })

  test('a mapping whose reads would be wrong is refused', async () => {
    const ddl =
      'create table pairs (a integer, b integer, primary key (a, b)); create table notes (id integer primary key, pair_id integer)'
    const types = { pairs: {}, notes: { relationships: { pair: toOne('pairs') } } }
    await expect(existing(kind, ddl, types)).rejects.toThrow('Its primary key is: a, b.')
    const mapping = { pairs: { id: ['a', 'b'] } }
    await expect(existing(kind, ddl, types, { mapping })).rejects.toThrow(
      'notes.pair: it has 1 of the 2 columns that point to pairs (a, b).',
    )
    await expect(existing(kind, ddl, { pairs: N }, { mapping })).rejects.toThrow('so the id cannot be a number')
  })
})

test('on SQLite, a foreign key with no type is found and written as the key that it points to', async () => {
  const { ids, post, rows } = await existing(
    'sqlite',
    `create table people (id integer primary key); create table posts (id integer primary key, author_id references people (id));
    insert into people values (1); insert into posts values (1, 1), (2, '1')`,
    {
      people: { relationships: { posts: toMany('posts', { inverse: 'author' }) } },
      posts: { relationships: { author: toOne('people') } },
    },
  )
  expect([await ids('/people/1/posts'), await ids('/posts?filter[author]=1')]).toEqual(['1 2', '1 2'])
  await post('posts', { relationships: { author: one('people', '1') } })
  expect(await rows('select typeof(author_id) from posts where id = 3')).toEqual(['integer'])
})
