import type { IconName } from '../../components/site/Icon.tsx';
import type { Guideline } from './collection.ts';

export interface Standing {
  /** One word, for lists. */
  label: string;
  headline: string;
  tone: string;
  icon: IconName;
  /** Where it is not the rule for everyone today: what each of its examples says. Hits and locators get the label. */
  caution?: string;
}

export const STANDINGS: Readonly<Record<Guideline['data']['standing'], Standing>> = {
  historical: {
    label: 'historisch',
    headline: 'Historische Richtlinie',
    tone: 'tone-warning',
    icon: 'history',
    caution: 'Nach einer früheren Richtlinie.',
  },
  continued: { label: 'fortgeführt', headline: 'Fortgeführte Richtlinie', tone: 'tone-info', icon: 'onward' },
  current: { label: 'aktuell', headline: 'Aktuelle Richtlinie', tone: 'tone-ok', icon: 'check' },
  local: {
    label: 'lokal',
    headline: 'Lokale Richtlinie',
    tone: 'tone-info',
    icon: 'info',
    caution: 'Nach einer Richtlinie, die nicht für die ganze GND gilt.',
  },
};
