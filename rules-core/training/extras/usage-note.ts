import { TAG } from '../../format/fields.ts';
import { nameLevels } from '../../record/names.ts';
import { newUsageNote, OLD_USAGE_NOTE } from '../../vocabulary/usage-notes.ts';
import { looseWords, type Statement } from '../statements.ts';
import type { Assessment, Setting } from './setting.ts';

/** So many words tell the two prescribed notes from any other, even if the rest was shortened. */
const OPENING_WORDS = 4;

function opensLike({ words }: Statement, note: string): boolean {
  return looseWords(note)
    .slice(0, OPENING_WORDS)
    .every((word, index) => word === words[index]);
}

/** A note in 680 that no solution has. */
export function assessUsageNote(note: Statement, { profile, preferred, others }: Setting): Assessment {
  if (profile === 'rda' && opensLike(note, OLD_USAGE_NOTE)) return { reason: 'Dieser Hinweis ist überholt.' };
  if (!opensLike(note, newUsageNote())) return 'unassessed';
  const [unit, superior] = nameLevels(preferred?.subject ?? []).reverse();
  const namesItself = unit && superior && looseWords(unit[0].value).every((word) => note.words.includes(word));
  const isOfAnother = others.some((other) => other.tag === TAG.usageNote && opensLike(other, newUsageNote()));
  return namesItself || isOfAnother
    ? { reason: 'Dieser Hinweis gehört in den Datensatz der Hauptkörperschaft.' }
    : 'unassessed';
}
