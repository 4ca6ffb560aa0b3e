// A new record's answers, in a link and in the tab's storage. The names of the inputs are part of this format.
import * as v from 'valibot';
import type { FormValues } from '../aids/use-form.ts';
import type { LinkFormat } from '../share/link.ts';
import { tableSchema } from '../storage/schemas.ts';
import { createStore, type Store } from '../storage/store.ts';

export interface NewCase {
  values: FormValues;
  /** The ids of the questions that the reader has answered or skipped. */
  passed: readonly string[];
}

const schema = v.object({ values: tableSchema(v.string()), passed: v.array(v.string()) });

/** For /hilfen/neuer-datensatz/. */
export const NEW_RECORD_LINK: LinkFormat<NewCase> = { name: 'entwurf', version: 1, parse: v.parser(schema) };

/** All cases of this tab, so that neither a link nor a fresh start overwrites one. */
export const caseStore: Store<readonly NewCase[]> = createStore<readonly NewCase[]>({
  name: 'neuer-datensatz',
  version: 1,
  parse: v.parser(v.array(schema)),
  perTab: true,
});
