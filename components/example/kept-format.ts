/** The edits of examples, by the example's id. The loader asks only which there are, and so needs no schema. */
export const KEPT_EDITS = { name: 'beispiele', version: 1, perTab: true } as const;
