import { relationCode } from '../format/codes.ts';
import { TAG } from '../format/fields.ts';
import { LINK } from '../format/subfields.ts';
import { dateRange } from '../record/dates.ts';
import { numberFault } from '../record/gnd-number.ts';
import { type Field, type Subfield, subfieldOf } from '../record/model.ts';
import { looseKey } from '../record/names.ts';
import { type Body, hasCode } from './body.ts';
import { hash, NumberTable } from './number-table.ts';

/** `other` is a link that may answer one of the two, but asks for no answer itself. */
const DIRECTIONS = ['vorg', 'nach', 'other'] as const;
type Direction = (typeof DIRECTIONS)[number];

/** Nothing for a relation that cannot lead to a predecessor or a successor. */
export function directionOf(field: Field): Direction | undefined {
  if (field.tag !== TAG.relatedBody) return undefined;
  if (hasCode(field, 'vorg')) return 'vorg';
  if (hasCode(field, 'nach')) return 'nach';
  // A link with a faulty code has its own finding, and may well be the answer.
  const code = subfieldOf(field, '4')?.value ?? '';
  return code === 'nazw' || !relationCode(code)?.fields.includes(TAG.relatedBody) ? 'other' : undefined;
}

/** A predecessor or successor link whose both ends are in the input. Records are counted from 0. */
export interface ChainLink {
  direction: 'vorg' | 'nach';
  record: number;
  target: number;
  /** What the caller said of the link's field. */
  place: number;
}

/** The links of one input, resolved. Copies of a record count as that record. */
export interface Chain {
  links(): Iterable<ChainLink>;
  points(record: number, direction: Direction, target: number): boolean;
  /** The earliest and the latest day on which a body may have begun. */
  start(record: number): { earliest: number; latest: number } | undefined;
}

// Columns. A record and a link both have the three keys: hashes, with 0 for "not given".
const [GND, IDN, NAME] = [0, 1, 2];
const [EARLIEST, LATEST] = [3, 4];
const [OWNER, DIRECTION, PLACE] = [3, 4, 5];
const AMBIGUOUS = -1;

/** Equal for two spellings of one access point. */
function nameKey(subfields: readonly Subfield[]): number {
  const key = looseKey(subfields);
  return key ? hash(key, NAME) : 0;
}

function numberKey(kind: number, number: string | undefined): number {
  return number && !numberFault(number) ? hash(number, kind) : 0;
}

/** Collects some 40 bytes a record and 50 a link, so that a stream of millions can be judged at its end. */
export class ChainIndex {
  readonly #records = new NumberTable(5);
  readonly #links = new NumberTable(6);

  /** Adds the next record, or holds the place of a skipped one. Returns whether the record links to others. */
  add(body: Body | undefined, placeOf: (field: Field) => number): boolean {
    const owner = this.#records.length;
    const existence = body?.relations.find((field) => field.tag === TAG.time && hasCode(field, 'datb'));
    const start = existence && dateRange((subfieldOf(existence, 'a') ?? subfieldOf(existence, 'c'))?.value);
    const name = body?.name ? nameKey(body.name.parts) : 0;
    this.#records.push(
      numberKey(GND, body?.id),
      numberKey(IDN, body?.record.idn),
      name,
      start?.earliest ?? Number.NaN,
      start?.latest ?? Number.NaN,
    );

    const known = this.#links.length;
    for (const field of body?.relations ?? []) {
      const direction = directionOf(field);
      if (!direction) continue;
      this.#links.push(
        numberKey(GND, subfieldOf(field, LINK.gnd)?.value),
        numberKey(IDN, subfieldOf(field, LINK.idn)?.value),
        nameKey(field.subfields),
        owner,
        DIRECTIONS.indexOf(field.unread === undefined ? direction : 'other'),
        placeOf(field),
      );
    }
    return this.#links.length > known;
  }

  /** All that an index keeps of a record. An edit that leaves it alone changes no finding across records. */
  static factsOf(body: Body): string {
    const index = new ChainIndex();
    index.add(body, () => 0);
    return `${index.#records} ${index.#links}`;
  }

  /** For each key that a link or a linking record uses, the first record that has it. */
  #lookUp(): Map<number, number | undefined> {
    const [records, links] = [this.#records, this.#links];
    const found = new Map<number, number | undefined>();
    for (let link = 0; link < links.length; link += 1) {
      for (const key of [GND, IDN, NAME]) found.set(links.at(link, key), undefined);
      found.set(records.at(links.at(link, OWNER), GND), undefined);
    }
    found.delete(0);
    for (let record = 0; record < records.length; record += 1) {
      for (const column of [GND, IDN, NAME]) {
        const key = records.at(record, column);
        if (!found.has(key)) continue;
        const first = found.get(key);
        if (first === undefined) found.set(key, record);
        // A name that different records share identifies neither.
        else if (
          column === NAME &&
          (first === AMBIGUOUS || !records.at(record, GND) || records.at(record, GND) !== records.at(first, GND))
        ) {
          found.set(key, AMBIGUOUS);
        }
      }
    }
    return found;
  }

  resolve(): Chain {
    const [records, links] = [this.#records, this.#links];
    const found = this.#lookUp();
    const original = (record: number): number => found.get(records.at(record, GND)) ?? record;
    const pair = (record: number, direction: number, target: number): number =>
      (original(record) * records.length + original(target)) * DIRECTIONS.length + direction;

    function targetOf(link: number): number | undefined {
      const numbered = found.get(links.at(link, GND)) ?? found.get(links.at(link, IDN));
      const named = found.get(links.at(link, NAME));
      if (numbered !== undefined || named === undefined || named === AMBIGUOUS) return numbered;
      const contradicts = (key: number): boolean => links.at(link, key) !== 0 && records.at(named, key) !== 0;
      return contradicts(GND) || contradicts(IDN) ? undefined : named;
    }

    const pairs = new Set<number>();
    for (let link = 0; link < links.length; link += 1) {
      const owner = links.at(link, OWNER);
      const target = targetOf(link);
      if (target !== undefined) pairs.add(pair(owner, links.at(link, DIRECTION), target));
    }

    return {
      *links() {
        for (let link = 0; link < links.length; link += 1) {
          const [record, direction, target] = [
            links.at(link, OWNER),
            DIRECTIONS[links.at(link, DIRECTION)],
            targetOf(link),
          ];
          // A link to an ambiguous name cannot be resolved, so the answers to such a record cannot be either.
          const answerable = records.at(record, GND) !== 0 || found.get(records.at(record, NAME)) !== AMBIGUOUS;
          if (target === undefined || original(target) === original(record) || !answerable) continue;
          if (direction && direction !== 'other') yield { direction, record, target, place: links.at(link, PLACE) };
        }
      },
      points: (record, direction, target) => pairs.has(pair(record, DIRECTIONS.indexOf(direction), target)),
      start(record) {
        const earliest = records.at(record, EARLIEST);
        return Number.isNaN(earliest) ? undefined : { earliest, latest: records.at(record, LATEST) };
      },
    };
  }
}
