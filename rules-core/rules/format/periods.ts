import { type Body, hasCode } from '../../engine/body.ts';
import { TAG } from '../../format/fields.ts';
import { type DateRange, dateRange } from '../../record/dates.ts';
import { type Field, subfieldOf } from '../../record/model.ts';

/** An end that is missing or cannot be read is undefined. */
export interface Period {
  field: Field;
  start: DateRange | undefined;
  end: DateRange | undefined;
  /** It states a start and no end. */
  isOpen: boolean;
}

/** A single date may be a founding or an end, so it sets no limit. */
export function periodOf(field: Field): Period {
  const [start, end] = [dateRange(subfieldOf(field, 'a')?.value), subfieldOf(field, 'b')];
  return { field, start, end: dateRange(end?.value), isOpen: start !== undefined && !end };
}

export function periodsOfExistence({ relations }: Body): Period[] {
  return relations.filter((field) => field.tag === TAG.time && hasCode(field, 'datb')).map(periodOf);
}
