/** Asks which process of the server answers. The store sends it at start-up, and `resilientPool` reads the answer. */
export const WHICH_BACKEND = 'select pg_backend_pid()::text as pid'
