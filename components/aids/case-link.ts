import * as v from 'valibot';
import type { LinkFormat } from '../share/link.ts';
import { tableSchema } from '../storage/schemas.ts';
import { AID_NAMES, type AidName } from './catalog.ts';
import type { FormValues } from './use-form.ts';

/** What was typed and ticked in an aid. The names and values of its controls are therefore a stored format. */
export interface SharedCase {
  aid: AidName;
  values: FormValues;
}

const schema = v.object({ aid: v.picklist(AID_NAMES), values: tableSchema(v.string()) });

/** For /hilfen/<name>/. */
export const CASE_LINK: LinkFormat<SharedCase> = { name: 'fall', version: 1, parse: v.parser(schema) };
