// The eighteen types of RDA 11.2.2.14, numbered as in the original RDA. Their sources stand on /heute/unterordnung/.
import type { SuperiorKind } from './unit.ts';

interface RdaType {
  /** The superiors under which it can occur. */
  under: readonly SuperiorKind[];
}

/** A type that turns on the name. */
export interface NameType extends RdaType {
  number: number;
  /** The type in a few words. */
  topic: string;
  question: string;
  /** What helps to answer it. */
  note?: string;
}

/** A type that turns on the kind of body. */
export interface BodyType extends RdaType {
  /** Its number, or a word for a common case of a type. Links to cases hold it. */
  id: string;
  label: string;
  reason: string;
  /** Whether it stands directly under the territory, whatever lies between. */
  isDirect?: true;
  /** Its place on /heute/unterordnung/, if that is not its row in the table of types. */
  anchor?: string;
  /** Whether the type fails to settle the name in the GND. */
  isUnsettled?: true;
}

const ANY: readonly SuperiorKind[] = ['body', 'authority', 'university', 'territory', 'religious'];

export const NAME_TYPES: readonly NameType[] = [
  {
    number: 1,
    topic: 'Teil einer anderen',
    under: ANY,
    question:
      'Weist ein Begriff im Namen die Körperschaft als Teil einer anderen aus, ' +
      'etwa „Abteilung“, „Zweig“ oder „Sektion“?',
  },
  {
    number: 2,
    topic: 'Unterordnung',
    under: ANY,
    question:
      'Deutet ein Wort wie „Ausschuss“, „Kommission“ oder „Arbeitsgruppe“ auf eine administrative Unterordnung, ' +
      'und braucht man außerdem den Namen der übergeordneten Körperschaft, um sie zu identifizieren?',
  },
  {
    number: 3,
    topic: 'allgemeiner Name',
    under: ANY,
    question:
      'Ist der Name ganz allgemein, also ohne unterscheidenden Eigennamen und ohne Sachwort, ' +
      'oder bezeichnet er nur einen räumlich, zeitlich, durch Zahl oder Buchstaben bestimmten Teil?',
  },
  {
    number: 4,
    topic: 'keine Körperschaft',
    under: ANY,
    question: 'Lässt der Name an keine Körperschaft denken, und fehlt ihm auch der Name der übergeordneten?',
  },
  {
    number: 5,
    topic: 'nur ein Fachgebiet',
    under: ['university'],
    question: 'Nennt der Name der Fakultät, des Instituts oder Labors nur ein Fachgebiet?',
  },
  {
    number: 6,
    topic: 'enthält die übergeordnete',
    under: ['body', 'university', 'religious'],
    question: 'Enthält der Name den vollständigen Namen der übergeordneten Körperschaft?',
    note: 'Ein bloßer Bezug auf ihn, wie bei einem Freundeskreis, genügt nicht.',
  },
];

export const BODY_TYPES: readonly BodyType[] = [
  {
    id: 'office',
    under: ['territory'],
    label: 'Amt, Fachbereich oder Dezernat einer Stadt, einer Gemeinde oder eines Kreises',
    reason: 'Ein Amt, das erst der Name der Gebietskörperschaft identifiziert, steht unter ihr (Typ 2).',
    anchor: 'aemter',
  },
  {
    id: '7',
    under: ['territory'],
    label: 'Regierung oder Ministerium',
    reason: 'Regierungen und Ministerien stehen unmittelbar unter der Gebietskörperschaft (Typ 7).',
    isDirect: true,
  },
  {
    id: '8',
    anchor: 'amtsinhaber',
    under: ['territory', 'religious'],
    label: 'Amtsinhaber, etwa Staatsoberhaupt oder Bischof',
    reason:
      'Amtsinhaber werden unselbstständig erfasst (Typ 8): Staats- und Regierungschefs unter der ' +
      'Gebietskörperschaft, Päpste unter der Katholischen Kirche.',
  },
  {
    id: '9',
    under: ['territory'],
    label: 'Parlament',
    reason: 'Ein Parlament steht unter seiner Gebietskörperschaft (Typ 9).',
  },
  {
    id: 'committee',
    under: ['territory'],
    label: 'Ausschuss eines Parlaments',
    reason: 'Ein Ausschuss steht unter seinem Parlament oder seiner Kammer (Typ 9).',
    anchor: 'typ-9',
  },
  {
    id: '10',
    under: ['territory'],
    label: 'Verfassunggebende Versammlung',
    reason:
      'Sie steht unter der Gebietskörperschaft (Typ 10). Schreiben Sie das Jahr in runden Klammern hinter den ' +
      'Namen der Einheit.',
    isDirect: true,
  },
  {
    id: '11',
    under: ['territory'],
    label: 'Gericht',
    reason:
      'Ein Gericht steht unter dem Staat, deutsche Amts-, Land- und Oberlandesgerichte unter dem Land (Typ 11). ' +
      'Streichen Sie Sitz oder Bezirk im Namen der Einheit; sie kommen nur bei gleichnamigen Gerichten hinzu.',
    anchor: 'gerichte',
    isDirect: true,
  },
  {
    id: '12',
    under: ['territory'],
    label: 'Streitkraft',
    reason:
      'Eine Streitkraft steht unter dem Staat, in ihrer eigenen Sprache (Typ 12). Für Militärschulen und ' +
      'Militärkapellen gelten die allgemeinen Regeln.',
  },
  {
    id: '13',
    under: ['territory'],
    label: 'Botschaft oder Konsulat',
    reason:
      'Die Vertretung steht unter dem vertretenen Staat, in dessen Sprache und ohne dessen Namen (Typ 13). Zusatz ' +
      'ist das Gastland, bei Konsulaten die Stadt.',
    anchor: 'botschaften',
    isDirect: true,
  },
  {
    id: '14',
    under: ['territory'],
    label: 'Delegation bei einer internationalen Körperschaft',
    reason: 'Eine Delegation steht unter dem vertretenen Staat (Typ 14).',
    isDirect: true,
  },
  {
    id: '15',
    under: ['religious'],
    label: 'Konzil oder ständige Synode einer einzelnen Religionsgemeinschaft',
    reason: 'Konzil und ständige Synode stehen unter ihrer Religionsgemeinschaft (Typ 15).',
  },
  {
    id: '16',
    under: ['religious'],
    label: 'Kirchenprovinz, Diözese oder andere Gebietseinheit',
    reason:
      'Übertragen Sie Typ 16 nicht auf die GND: EH-K-12 hat „Erzdiözese Köln“ als selbstständigen Namen. Schlagen ' +
      'Sie in RDA-E-K010 nach.',
    isUnsettled: true,
  },
  {
    id: '17',
    under: ['religious'],
    label: 'Zentrales Organ der Katholischen Kirche (Kurie)',
    reason: 'Es steht mit seinem lateinischen Namen unter der Katholischen Kirche (Typ 17).',
  },
  {
    id: '18',
    under: ['religious'],
    label: 'Päpstliche diplomatische Vertretung',
    reason: 'Sie steht unter der Katholischen Kirche (Typ 18).',
  },
];

export function typesUnder<Type extends RdaType>(kind: SuperiorKind, types: readonly Type[]): Type[] {
  return types.filter((type) => type.under.includes(kind));
}
