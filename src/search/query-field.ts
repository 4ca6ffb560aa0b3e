/** The attributes of a field for a query, which holds codes and numbers that a browser must not correct. */
export const QUERY_FIELD = {
  type: 'search',
  name: 'q',
  maxlength: 200,
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: 'false',
} as const;
