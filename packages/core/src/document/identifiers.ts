/** Primary data with none of these members may be identifiers, whose resources can then be in `included`. */
export const couldBeIdentifier = ({ attributes, relationships, links }: Record<string, unknown>): boolean =>
  attributes === undefined && relationships === undefined && links === undefined
