// Judging what an answer says beyond the solution: it agrees with the case, contradicts it, or cannot be judged.
import { fieldInfo, TAG } from '../../format/fields.ts';
import type { SubfieldData } from '../../record/model.ts';
import { detailValues, type Statement } from '../statements.ts';
import { assessEntityCode, assessRulesCode } from './codes.ts';
import { assessRelation } from './relations.ts';
import { type Assessment, gravest, type Setting, twinsOf } from './setting.ts';
import { assessTime } from './times.ts';
import { assessUsageNote } from './usage-note.ts';
import { assessVariant, assessVariantCode } from './variants.ts';

const LEFTOVER = { reason: 'Das stammt noch aus dem Ausgangstext.' };

function hasDetail(statements: readonly Statement[], { code, value }: SubfieldData): boolean {
  return statements.some((statement) => detailValues(statement, code).includes(value));
}

/** A subfield that the statement's counterpart in the solution lacks. */
export function assessDetail(detail: SubfieldData, statement: Statement, setting: Setting): Assessment {
  if (hasDetail(twinsOf(statement, setting.accepted), detail)) return 'agrees';
  if (hasDetail(twinsOf(statement, setting.start), detail)) return LEFTOVER;
  const isStillValid = detail.code === 'Z' && detail.value.endsWith('-');
  if (isStillValid && statement.codes.includes('nafr')) return { reason: 'Ein früherer Name gilt nicht mehr.' };
  if (detail.code !== '4') return 'unassessed';
  return statement.tag === TAG.variant
    ? assessVariantCode(detail.value, statement, setting)
    : { reason: 'Der Code trifft nicht zu.' };
}

function assessSubject(extra: Statement, setting: Setting): Assessment {
  const { tag } = extra;
  const info = fieldInfo(tag);
  const isAccepted = twinsOf(extra, setting.accepted).length > 0;
  if (info && !info.ofBody) return { reason: 'Dieses Feld gehört nicht in den Datensatz einer Körperschaft.' };
  if (tag === TAG.preferredName) return { reason: 'Ein Datensatz hat nur einen bevorzugten Namen.' };
  if (tag === TAG.entity) return assessEntityCode(extra, setting);
  if (!isAccepted && twinsOf(extra, setting.start).length > 0) return LEFTOVER;
  if (tag === TAG.time) return assessTime(extra, setting);
  if (tag === TAG.variant) return assessVariant(extra, setting);
  if (info?.kind === 'relation') return assessRelation(extra, setting);
  if (tag === TAG.rules) return assessRulesCode(extra, setting);
  // The checker objects to any type but that of a body.
  if (isAccepted || tag === TAG.type) return 'agrees';
  return tag === TAG.usageNote ? assessUsageNote(extra, setting) : 'unassessed';
}

/** A statement that the answer need not have made. */
export function assessExtra(extra: Statement, setting: Setting): Assessment {
  // The code of a relation or a time is judged with its subject.
  const details = extra.details.filter(({ code }) => code !== '4' || extra.tag === TAG.variant);
  return gravest([assessSubject(extra, setting), ...details.map((detail) => assessDetail(detail, extra, setting))]);
}
