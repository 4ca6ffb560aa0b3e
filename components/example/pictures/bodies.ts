// The bodies of a text as the pictures need them, and how a relation finds its other end.

import { type Body, describeBody } from '../../../rules-core/entries/checking.ts';
import {
  displayName,
  type Field,
  LINK,
  looseKey,
  type Notation,
  numberFault,
  readRecords,
  subfieldOf,
  TAG,
} from '../../../rules-core/entries/records.ts';

export interface NamedBody extends Body {
  label: string;
  key: string;
}

export function readBodies(text: string, notation: Notation): NamedBody[] {
  return [...readRecords(text, notation)].map(describeBody).flatMap((body) => {
    const subfields = body.name?.parts;
    return subfields ? { ...body, label: displayName({ subfields }), key: looseKey(subfields) } : [];
  });
}

/** The body that a relation leads to: by GND number or IDN, or else by name. */
export function targetOf(relation: Field, bodies: readonly NamedBody[]): NamedBody | undefined {
  if (relation.tag !== TAG.relatedBody) return undefined;
  const id = subfieldOf(relation, LINK.gnd)?.value;
  const key = looseKey(relation.subfields);
  const numbered = id && !numberFault(id) ? bodies.find((body) => body.id === id) : undefined;
  const idn = subfieldOf(relation, LINK.idn)?.value;
  const byIdn = idn ? bodies.find(({ record }) => record.idn === idn) : undefined;
  return numbered ?? byIdn ?? bodies.find((body) => body.key === key);
}
