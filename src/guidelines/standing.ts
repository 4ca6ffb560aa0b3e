import type { IconName } from '../../components/site/Icon.tsx';
import type { Guideline } from './collection.ts';

interface Standing {
  /** One word, for lists. */
  label: string;
  /** The headline of the notice on the guideline's page. */
  headline: string;
  tone: string;
  icon: IconName;
}

export const STANDINGS: Readonly<Record<Guideline['data']['standing'], Standing>> = {
  historical: { label: 'historisch', headline: 'Historische Richtlinie', tone: 'tone-warning', icon: 'history' },
  continued: { label: 'fortgeführt', headline: 'Fortgeführte Richtlinie', tone: 'tone-info', icon: 'onward' },
  current: { label: 'aktuell', headline: 'Aktuelle Richtlinie', tone: 'tone-ok', icon: 'check' },
};
