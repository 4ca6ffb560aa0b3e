import type { AidName } from '../../components/aids/catalog.ts';

interface Background {
  /** What the aid cannot do. */
  limit: string;
  /** The pages that it rests on. */
  guideline: string;
  today: string;
  /** The terms under which the register lists it. */
  terms: readonly string[];
}

/** What an aid's own page and the register say about it. */
export const BACKGROUNDS: Readonly<Record<AidName, Background>> = {
  split: {
    limit:
      'Die Hilfe sieht nur die Wörter der beiden Namen. Ob sich die Körperschaft wirklich umbenannt hat, ob sie ' +
      'fusioniert oder geteilt wurde, zeigen nur die Quellen.',
    guideline: 'namensaenderungen',
    today: 'namen',
    terms: ['Split', 'Namensänderung'],
  },
  unterordnung: {
    limit:
      'Die Hilfe stellt die Fragen; das Urteil über den Namen bleibt bei Ihnen. Wo ein Ergebnis auf dem ' +
      'internationalen RDA beruht, kann die DACH-Regel abweichen.',
    guideline: 'untergeordnete-koerperschaften',
    today: 'unterordnung',
    terms: ['untergeordnete Körperschaft', 'selbstständige Form', 'unselbstständige Form'],
  },
  spitzenorgan: {
    limit:
      'Die Hilfe folgt EH-K-12 in der Fassung von 2015. Heute erhalten Spitzenorgane eigene Datensätze nach den ' +
      'allgemeinen Regeln für untergeordnete Körperschaften. Ob es für ein Organ schon einen Datensatz gibt, kann ' +
      'die Hilfe nicht wissen.',
    guideline: 'spitzenorgane',
    today: 'unterordnung',
    terms: ['Spitzenorgan'],
  },
};
