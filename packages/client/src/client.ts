import type {
  CreateRequest,
  IdOf,
  RelationshipName,
  RequestLinkage,
  ResultShape,
  Schema,
  Selected,
  TargetOf,
  TypeName,
  UpdateRequest,
} from 'jsonapi-kit'
import type { ActionMethods } from './actions.js'
import type { Operation, OperationBuilder, OperationResults } from './operations.js'
import type { ActionCallOptions, CallOptions, CollectionOptions, SelectOptions, WriteOptions } from './options.js'
import type { PageRequest, ResultIn } from './result.js'
import type { Fieldsets, Members, RelationshipOf, RestorableName, ToManyName } from './selection.js'

/** The options for what a relationship points to. Only a to-many is filtered, sorted and paged. */
type MemberOptions<S extends Schema, R, Keys> = CallOptions &
  (R extends { readonly many: true } ? CollectionOptions<S, TargetOf<R>, Keys> : unknown)

/** A paged request for a to-many, and a plain one for a to-one. */
type MemberRequest<Shape extends ResultShape, R, Item> = R extends { readonly many: true }
  ? PageRequest<Item, Shape>
  : Promise<ResultIn<Shape, Members<R, Item>>>

/** Include paths that the compiler knows. */
type Literal<Paths> = string extends Paths ? never : Paths

/** What `createClient` returns. Types and fields are named as in records, whatever their names on the wire. */
export interface Client<S extends Schema, Shape extends ResultShape = 'graph'> {
  /**
   * Fetches a page of a collection.
   *
   * @example
   * ```ts
   * const { data } = await client.list('articles', { filter: (article) => article.gt('views', 5), sort: ['-views'] })
   * ```
   */
  list<
    T extends TypeName<S>,
    const Paths extends string = never,
    const F extends Fieldsets<S> = Record<never, never>,
    const Keys extends string = never,
  >(
    type: T,
    options?: CallOptions & SelectOptions<S, NoInfer<T>, Paths, F> & CollectionOptions<S, NoInfer<T>, Keys>,
  ): PageRequest<Selected<S, T, Literal<Paths>, F, Shape>, Shape>

  /** Fetches one resource. */
  get<T extends TypeName<S>, const Paths extends string = never, const F extends Fieldsets<S> = Record<never, never>>(
    type: T,
    id: NoInfer<IdOf<S, T>>,
    options?: CallOptions & SelectOptions<S, NoInfer<T>, Paths, F>,
  ): Promise<ResultIn<Shape, Selected<S, T, Literal<Paths>, F, Shape>>>

  /** Creates a resource. After a 204, `data` is what was sent. After a 202 there is none yet: check `status`. */
  create<
    T extends TypeName<S>,
    const Paths extends string = never,
    const F extends Fieldsets<S> = Record<never, never>,
  >(
    type: T,
    record: NoInfer<CreateRequest<S, T>>,
    options?: WriteOptions & SelectOptions<S, NoInfer<T>, Paths, F>,
  ): Promise<ResultIn<Shape, Selected<S, T, Literal<Paths>, F, Shape>>>

  /** Changes the given fields of a resource. A server need not send the resource back. */
  update<
    T extends TypeName<S>,
    const Paths extends string = never,
    const F extends Fieldsets<S> = Record<never, never>,
  >(
    type: T,
    id: NoInfer<IdOf<S, T>>,
    changes: NoInfer<UpdateRequest<S, T>>,
    options?: WriteOptions & SelectOptions<S, NoInfer<T>, Paths, F>,
  ): Promise<ResultIn<Shape, Selected<S, T, Literal<Paths>, F, Shape> | undefined>>

  /** Deletes a resource. */
  delete<T extends TypeName<S>>(
    type: T,
    id: NoInfer<IdOf<S, T>>,
    options?: WriteOptions,
  ): Promise<ResultIn<Shape, undefined>>

  /** Brings back a resource of a type with `softDelete`, and those that its delete took along. */
  restore<
    T extends RestorableName<S>,
    const Paths extends string = never,
    const F extends Fieldsets<S> = Record<never, never>,
  >(
    type: T,
    id: NoInfer<IdOf<S, T>>,
    options?: WriteOptions & SelectOptions<S, NoInfer<T>, Paths, F>,
  ): Promise<ResultIn<Shape, Selected<S, T, Literal<Paths>, F, Shape> | undefined>>

  /** Fetches the resources that a relationship points to. Include paths start at them. */
  related<
    T extends TypeName<S>,
    Name extends RelationshipName<S, T>,
    const Paths extends string = never,
    const F extends Fieldsets<S> = Record<never, never>,
    const Keys extends string = never,
  >(
    type: T,
    id: NoInfer<IdOf<S, T>>,
    name: Name,
    options?: SelectOptions<S, TargetOf<RelationshipOf<S, T, Name>>, Paths, F> &
      MemberOptions<S, RelationshipOf<S, T, Name>, Keys>,
  ): MemberRequest<
    Shape,
    RelationshipOf<S, T, Name>,
    Selected<S, TargetOf<RelationshipOf<S, T, Name>>, Literal<Paths>, F, Shape>
  >

  /** Fetches the members of a relationship as identifiers. The `meta` of each is its `$meta`. */
  getRelationship<T extends TypeName<S>, Name extends RelationshipName<S, T>, const Keys extends string = never>(
    type: T,
    id: NoInfer<IdOf<S, T>>,
    name: Name,
    options?: MemberOptions<S, RelationshipOf<S, T, Name>, Keys>,
  ): MemberRequest<
    Shape,
    RelationshipOf<S, T, Name>,
    Selected<S, TargetOf<RelationshipOf<S, T, Name>>, never, Record<TargetOf<RelationshipOf<S, T, Name>>, []>, Shape>
  >

  /** Sets a to-one, or replaces every member of a to-many. */
  replaceRelationship<T extends TypeName<S>, Name extends RelationshipName<S, T>>(
    type: T,
    id: NoInfer<IdOf<S, T>>,
    name: Name,
    linkage: NoInfer<RequestLinkage<S, RelationshipOf<S, T, Name>>>,
    options?: WriteOptions,
  ): Promise<ResultIn<Shape, undefined>>

  /** Adds members to a to-many. */
  addToRelationship<T extends TypeName<S>, Name extends ToManyName<S, T>>(
    type: T,
    id: NoInfer<IdOf<S, T>>,
    name: Name,
    members: NoInfer<RequestLinkage<S, RelationshipOf<S, T, Name>>>,
    options?: WriteOptions,
  ): Promise<ResultIn<Shape, undefined>>

  /** Removes members from a to-many. */
  removeFromRelationship<T extends TypeName<S>, Name extends ToManyName<S, T>>(
    type: T,
    id: NoInfer<IdOf<S, T>>,
    name: Name,
    members: NoInfer<RequestLinkage<S, RelationshipOf<S, T, Name>>>,
    options?: WriteOptions,
  ): Promise<ResultIn<Shape, undefined>>

  /**
   * Calls a custom action, with POST by default. A schema does not describe actions, so `returns` says what comes
   * back: a type's name for one resource, or the name in an array for many.
   *
   * @example
   * ```ts
   * await client.action('articles', 'publish', { id: 1, returns: 'articles' })
   * await client.action('articles', 'popular', { method: 'GET', returns: ['articles'] })
   * ```
   */
  action<
    T extends TypeName<S>,
    const Returns extends TypeName<S> | readonly TypeName<S>[] = never,
    const Paths extends string = never,
    const F extends Fieldsets<S> = Record<never, never>,
  >(
    type: T,
    name: string,
    options?: ActionCallOptions<NoInfer<IdOf<S, T>>> & { readonly returns?: Returns } & SelectOptions<
        S,
        NoInfer<Returns extends readonly (infer One)[] ? One : Returns>,
        Paths,
        F
      >,
  ): Promise<
    ResultIn<
      Shape,
      [Returns] extends [never]
        ? undefined
        : Returns extends readonly (infer One)[]
          ? Selected<S, One, Literal<Paths>, F, Shape>[]
          : Selected<S, Returns, Literal<Paths>, F, Shape>
    >
  >

  /** Calls an action that answers with another media type, with GET by default. */
  download<T extends TypeName<S>>(
    type: T,
    name: string,
    options?: ActionCallOptions<NoInfer<IdOf<S, T>>>,
  ): Promise<ResultIn<Shape, Blob>>

  /**
   * Gives a client whose `action` and `download` know the names, inputs and results of a server's actions. `Api` is the
   * type of its mux. Import that with `import type`, so that no server code reaches the bundle.
   *
   * @example
   * ```ts
   * await client.withActions<Api>().action('articles', 'rate', { id: 1, input: { stars: 5 } })
   * ```
   */
  withActions<Api extends { readonly schema: Schema }>(): ClientWithActions<S, Api, Shape>

  /**
   * Sends several writes that succeed or fail together, to `path` under the base URL: by default `operations`.
   *
   * @example
   * ```ts
   * const { data: [person] } = await client.operations((op) => [
   *   op.create('people', { lid: 'ada', name: 'Ada' }),
   *   op.create('articles', { title: 'Notes', author: { lid: 'ada' } }),
   * ])
   * ```
   */
  operations<const Operations extends readonly Operation[]>(
    build: (op: OperationBuilder<S, Shape>) => Operations,
    options?: Omit<WriteOptions, 'ifMatch'> & { readonly path?: string },
  ): Promise<ResultIn<Shape, OperationResults<Operations>>>
}

/** A client that knows the actions of the mux `Api`. `withActions` makes one. */
export interface ClientWithActions<S extends Schema, Api, Shape extends ResultShape = 'graph'>
  extends Omit<Client<S, Shape>, 'action' | 'download'>,
    ActionMethods<S, Api, Shape> {}
