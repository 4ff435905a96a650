/**
 * The specification's MUSTs, by file and by the test that covers them. Ids are those of the list of normative statements
 * at jsonapi.org. That list lags behind the text of 1.1, so ids that start with `1.1/` are ours, for what it lacks.
 */
export const COVERED: Record<string, Record<string, string[]>> = {
  'test/http/routes.test.ts': {
    'sends a resource as exactly this document': [
      'json-object',
      'resource-required-top-level',
      'resource-id-type',
      'resource-id-type-types',
      'resource-attributes-key',
      'resource-relationships-key',
      'resource-identifier-required-members',
      'fetch-response-code',
    ],
    'sends a collection as an array, even of one or none, and an empty to-one as null': [
      'primary-data',
      'logical-collection',
      'fetch-primary-data-collection',
      'fetch-primary-data-single',
    ],
    'answers 404 for a resource that does not exist, at each of its URLs': [
      'fetch-responses-404',
      'fetch-relationships-response-404',
      'update-resource-404-status',
    ],
    'answers HEAD %s as GET with no body': ['fetch-responses-http-semantics'],
    'answers 405 for %s %s, and OPTIONS with the same Allow': [
      'fetch-relationships-http-semantics',
      'create-http-semantics',
      'update-resource-http-semantics',
      'update-relationship-http-semantics',
      'deleting-http-semantics',
    ],
    'answers 403 for a write with no handler': ['update-resource-403-status', 'updating-relationship-403-status'],
    'answers a create with 201, the resource, and a Location that is its self link': [
      'create-responses-201-status',
      'create-responses-201-document',
      'create-responses-201-self',
    ],
    'answers an update with 200 and the resource as GET gives it, with the omitted fields unchanged': [
      'update-interpret-resource-attributes',
      'update-interpret-resource-relationships',
      'update-resource-200-status',
      'update-resource-relationship-200-response',
      'update-resource-204-status',
    ],
    'answers a delete with 204 and no Content-Type': ['delete-204-status'],
    'lets every write answer %s': [
      'create-responses-202',
      'update-resource-202-status',
      'update-resource-200-meta',
      'update-resource-200-meta-representation',
      'updating-relationship-202-status',
      'updating-relationship-200-meta',
      'updating-relationship-200-meta-content',
      'delete-202-status',
      'delete-200-status',
    ],
    'lets a relationship write answer 200 with the linkage': [
      'updating-relationship-200-status',
      'updating-relationship-200-response',
    ],
  },
  'test/http/negotiation.test.ts': {
    'answers Accept: %s with exactly the JSON:API media type': [
      'response-content-type',
      '1.1/ignore-unknown-profiles',
      '1.1/ignore-unusable-accept-instances',
    ],
    'answers 415 for a body with Content-Type: %s': [
      'response-unsupported-media-type',
      '1.1/unsupported-extension-415',
    ],
    'answers 406 for Accept: %s': ['response-not-acceptable', '1.1/unsupported-extension-406'],
    'takes a body with Content-Type: %s, and names what it applied': [
      '1.1/name-applied-extensions',
      '1.1/name-applied-profiles',
      '1.1/uri-lists',
    ],
    'does not negotiate by the jsonapi member of a document': ['1.1/negotiate-by-headers-only'],
  },
  'test/http/documents.test.ts': {
    'ignores an unknown member or an echo, unless strict, case %#': ['ignore-additional-members'],
    'answers 400 for a malformed create, case %#': [
      'create-single-resource',
      'create-type-member',
      'create-relationships-member',
    ],
    'answers 400 for a malformed update, case %#': [
      'update-patch-resource',
      'update-patch-resource-members',
      'update-resource-relationship-value',
    ],
    'answers 400 for a lid that nothing has defined, and takes one on the new resource': ['1.1/local-ids'],
    'answers 409 for a type or an id that does not belong': [
      'create-responses-409-bad-type',
      'update-resource-409-no-match',
    ],
    'takes a client id only where the type allows it, and only once': [
      'resource-unique',
      'create-client-generated-ids-forbidden',
      'create-responses-204',
      'create-responses-409-exists',
    ],
    'reports every invalid, missing and unknown field in one 422, and writes nothing': [
      'member-name-case',
      'error-object-key',
      '1.1/error-members',
      '1.1/error-pointer',
    ],
    'ignores @-members everywhere, with strict %s': [
      'member-name-at-members-no-process',
      'member-name-at-members-ignore-for-definitions',
    ],
    'undoes the whole of a write that fails part of the way': ['crud-atomic'],
  },
  'test/http/relationships.test.ts': {
    'gives linkage to a to-one and to a to-many that declares it, and only links to any other': ['resource-linkage'],
    'leaves out a relationship that is not loaded and has no links': ['resource-relationships-object'],
    'answers a relationship URL with linkage, also when it is empty': [
      'fetch-relationships-response-200',
      'fetch-relationships-response-200-primary-data',
      'fetch-relationships-response-exists-empty',
    ],
    'sets and clears a to-one at its URL, and its related link stays the same': [
      'resource-related-resource-link-change',
      'respond-patch-to-one-relationship-link',
      'patch-to-one-response',
      'updating-relationship-204-status',
    ],
    'replaces a to-many at its URL, counting a repeated member once at its first position': [
      'respond-patch-post-delete-to-many-relationship-link',
      'patch-to-many-complete-replace',
    ],
    'adds to a to-many only the members that it lacks': [
      'post-to-many-add',
      'post-to-many-add-again',
      'post-to-many-response',
    ],
    'removes members, and answers 204 for those that are absent or do not exist': [
      'delete-to-many',
      'delete-to-many-success',
    ],
    'answers 400 for linkage of the wrong shape at a relationship URL': [
      'patch-to-one-data-member',
      'patch-post-delete-to-many-data-member',
    ],
    'answers 404 for a link to the missing resource %s': ['update-resource-404-related', '1.1/create-404-related'],
    'refuses the whole update that would replace a to-many which does not allow it': [
      'update-resource-relationship-reject-full-replacement-response',
    ],
  },
  'test/http/include.test.ts': {
    'includes each resource on the requested paths once, with linkage to it, and no other': [
      'compound-documents-top-level-included',
      'compound-documents-full-linkage',
      'inclusion-unrequested',
      'inclusion-include-parameter-value',
    ],
    'has the member included whenever it was asked for, even if empty, and only then': ['1.1/included-when-empty'],
    'answers 400 for the unknown path %s': ['inclusion-bad-request'],
    'keeps to the allowed and default paths of a type, or of one handler': ['1.1/include-unsupported'],
    'follows a cycle without repeating the primary data, and merges the linkage of every path': [
      'compound-documents-duplicates',
    ],
    'sends only the fields of a sparse fieldset, in data and in included': ['sparse-fieldsets-additional-fields'],
    'limits, orders and narrows an included to-many for each parent, and links to the rest': [
      '1.1/relationship-pagination',
    ],
  },
  'test/http/handlers.test.ts': {
    'keeps the order of a whole collection, and sorts and pages it when asked': [
      'sorting-parameter-value',
      'sorting-multiple-fields',
      'sorting-order',
      'sorting-specified-order',
    ],
    'turns an invalid response into a 500 with validateResponses, case %#': [
      'required-top-level',
      'data-errors',
      'data-included',
      'meta-objects',
      'top-level-links',
      'top-level-links-members',
    ],
  },
  'test/http/links.test.ts': {
    'serves every link that it sends': [
      'resource-related-resource-link',
      'resource-link-response',
      'fetch-url-support',
      'fetch-relationships',
    ],
    "keeps the request's parameters in self and the paging links, and in no other": [
      'pagination-keys',
      'pagination-unavailable-link',
      'pagination-order',
      '1.1/form-encoded-queries',
    ],
    'reads square brackets alike whether they are escaped or not': ['1.1/unescaped-brackets'],
  },
  'test/conformance/requirements.test.ts': {
    'sends valid documents at every kind of URL, with no check by the mux': [
      'additional-members',
      'resource-optional-top-level',
      'json-api-type',
    ],
    'answers 400 for a sort that it does not support': ['sorting-not-supported'],
    'answers 400 for a fieldset that names no field': ['sparse-fieldsets-parameter-value'],
    'answers 400 for a parameter whose name is reserved or illegal, and takes any other': [
      'query-parameters-non-alpha',
      '1.1/unknown-parameters',
    ],
    "pages a relationship's linkage at its own URL": ['pagination-links-object'],
  },
  'packages/core/src/router/setup/start-up.test.ts': {
    'in a name that would make documents invalid throws, case %#': [
      'resource-type-constraints',
      'resource-fields',
      'member-name-character',
      'member-name-allowed-characters-only',
      'member-name-globally-allowed',
      'member-name-reserved-characters',
    ],
  },
}

/** The MUSTs in that list which ask nothing of a server. */
export const EXEMPT = {
  'request-content-type': 'binds clients',
  'request-accept': 'binds clients',
  'response-ignore-parameters': 'binds clients',
  'create-client-generated-ids-key': 'binds clients',
  'resource-attributes-reserve-members': 'not in the text of 1.1',
}

/** How many distinct ids that list has at the level MUST. */
export const PUBLISHED = 126
