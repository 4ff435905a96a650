import { databaseOf } from './cli.fixture.js'

/** One of each thing that the commands must carry over, in SQL that both databases take. */
export const shop = (kind) =>
  databaseOf(
    kind,
    `
    create table customers (
      id serial primary key,
      full_name varchar(10) not null,
      "Prénom usuel" text,
      type text not null default 'private' check (type in ('private', 'business')),
      password_hash text,
      password_changed_on date,
      joined_at timestamp not null default current_timestamp,
      referred_by integer references customers (id) on delete set null);
    create table profiles (customer_id integer primary key references customers (id) on delete cascade, bio text);
    create table products (
      sku varchar(8) not null primary key,
      price numeric(8, 2) not null,
      stock integer not null default 0 check (stock >= 0),
      twice integer generated always as (stock * 2) stored,
      active boolean not null default true,
      photo ${kind === 'sqlite' ? 'blob' : 'bytea'},
      extra json);
    create table tags (id serial primary key, name text not null unique);
    create table product_tags (
      product_id varchar(8) not null references products (sku) on delete cascade,
      tag_id integer not null references tags (id) on delete cascade,
      primary key (product_id, tag_id));
    create table orders (
      id serial primary key,
      customer_id integer not null references customers (id),
      payer_id integer references customers (id),
      tag_name text references tags (name));
    create table "Order Lines" (
      order_id integer not null references orders (id) on delete cascade,
      line integer not null,
      product_sku varchar(8) not null references products (sku),
      primary key (order_id, line));
    create table audit (line text);
    create view buyers as select id, full_name, password_hash from customers;
    create view sales as select product_sku, count(*) as sold from "Order Lines" group by product_sku;
    create view repeats as select 1 as id from customers;

    insert into customers (full_name, "Prénom usuel", password_hash, joined_at) values ('Ann', 'Zoë', 'hush', '2024-01-31 12:00:00');
    insert into customers (full_name, type, referred_by, joined_at) values ('Bob', 'business', 1, '2024-02-01 08:00:00');
    insert into profiles values (1, 'Reads');
    insert into products (sku, price, stock, extra) values ('pen', 9.5, 4, '{"a": [1]}'), ('ink', 100, 0, null);
    insert into tags (name) values ('new'), ('old');
    insert into product_tags values ('pen', 1), ('pen', 2);
    insert into orders (customer_id, payer_id, tag_name) values (2, null, 'new');
    insert into "Order Lines" values (1, 1, 'pen'), (1, 2, 'pen')`,
  )
