// The words of the filter language. They are here so that a schema can refuse an operator or a filter that takes one.

export const CONNECTIVES = ['and', 'or', 'not', 'has']
export const EQUALITY_OPERATORS = ['eq', 'ne', 'in', 'exists', 'not_exists']
export const ORDER_OPERATORS = ['lt', 'le', 'gt', 'ge'] as const
export const TEXT_OPERATORS = ['contains', 'begins_with', 'ends_with', 'ieq', 'icontains'] as const
export const ORDERED_OPERATORS = [...EQUALITY_OPERATORS, ...ORDER_OPERATORS, 'between']
export const BUILT_IN_OPERATORS: readonly string[] = [...ORDERED_OPERATORS, ...TEXT_OPERATORS, 'lte', 'gte']
