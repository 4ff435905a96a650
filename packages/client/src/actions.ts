import type { IdOf, ResultShape, Schema, Selected } from 'jsonapi-kit'
import type { ActionCallOptions, SelectOptions, WriteOptions } from './options.js'
import type { ResultIn } from './result.js'
import type { Fieldsets } from './selection.js'

/** What the type of a mux says of its actions: by type, then by name, then `collection` or `resource`. */
type ActionsOf<Api> = Api extends { readonly '~actions'?: infer Actions } ? NonNullable<Actions> : never

type At<Holder, Key> = Holder[Key & keyof Holder]

/** Of the actions `Named`, which share a name, the one that a call with this id means. `never` stands for no id. */
type Meant<Named, Id> = keyof Named extends 'collection' | 'resource'
  ? 'collection' | 'resource' extends keyof Named
    ? At<Named, [Id] extends [never] ? 'collection' : 'resource'>
    : Named[keyof Named]
  : never

/** The id is needed for an action that only resources have, and refused for one that only the collection has. */
type IdOption<Named, Id> = 'collection' extends keyof Named
  ? { readonly id?: 'resource' extends keyof Named ? Id : never }
  : { readonly id: Id }

/** At run time the client knows nothing of the action, so the call must name a method other than its default. */
type MethodOption<Method, Default> = Default extends Method ? { readonly method?: Method } : { readonly method: Method }

type InputOption<Input> = Input extends { readonly value: infer Value }
  ? Pick<ActionCallOptions<never>, 'body'> &
      (undefined extends Value
        ? { readonly input?: Value }
        : Record<never, never> extends Value
          ? { readonly input?: Value }
          : { readonly input: Value })
  : Pick<ActionCallOptions<never>, 'body' | 'document' | 'meta'>

type OptionsOf<Named, Id, DefaultMethod> = Omit<WriteOptions, 'meta'> &
  IdOption<Named, Id> &
  NoInfer<MethodOption<At<Meant<Named, Id>, 'method'>, DefaultMethod> & InputOption<At<Meant<Named, Id>, 'input'>>>

/** The options can be left out if none of them is needed. */
type Arguments<Options> = Record<never, never> extends Options ? [options?: Options] : [options: Options]

/** A GET gives `null` in the place of a resource that the policy hides. */
type DataOf<Action, One, Data = At<Action, 'data'>> = Data extends 'many'
  ? One[]
  : Data extends 'one'
    ? One | ('GET' extends At<Action, 'method'> ? null : never)
    : Data

/** The methods that call the actions of the mux `Api`. */
export interface ActionMethods<S extends Schema, Api, Shape extends ResultShape> {
  /** Calls an action: that of the resource with `id`, or else that of the collection. */
  action<
    T extends keyof ActionsOf<Api>,
    Name extends keyof ActionsOf<Api>[T],
    Id extends IdOf<S, T> = never,
    const Paths extends string = never,
    const F extends Fieldsets<S> = Record<never, never>,
  >(
    type: T,
    name: Name,
    ...options: Arguments<
      OptionsOf<ActionsOf<Api>[T][Name], Id, 'POST'> &
        SelectOptions<S, NoInfer<At<Meant<ActionsOf<Api>[T][Name], Id>, 'returns'>>, Paths, F>
    >
  ): Promise<
    ResultIn<
      Shape,
      DataOf<
        Meant<ActionsOf<Api>[T][Name], Id>,
        Selected<S, At<Meant<ActionsOf<Api>[T][Name], Id>, 'returns'>, string extends Paths ? never : Paths, F, Shape>
      >
    >
  >

  /** Calls an action that answers with another media type. */
  download<T extends keyof ActionsOf<Api>, Name extends keyof ActionsOf<Api>[T], Id extends IdOf<S, T> = never>(
    type: T,
    name: Name,
    ...options: Arguments<OptionsOf<ActionsOf<Api>[T][Name], Id, 'GET'>>
  ): Promise<ResultIn<Shape, Blob>>
}
