// How the sentence on a field begins. The field's name, time or text completes it.
import { TAG } from '../format/fields.ts';

/** By the code of a relation. */
export const OF_RELATION: Readonly<Record<string, string>> = {
  adue: 'Der Körperschaft übergeordnet ist',
  akti: 'Der Tätigkeitsbereich ist',
  befr: 'Ein früherer Besitzer ist',
  besi: 'Der Besitzer ist',
  bete: 'Beteiligt ist',
  feie: 'Gefeiert wird',
  funk: 'Die Funktion der Körperschaft ist',
  geoa: 'Ein Ort oder Gebiet mit Bezug zur Körperschaft ist',
  geow: 'Das Gebiet, in dem die Körperschaft wirkt, ist',
  grue: 'Gegründet wurde die Körperschaft von',
  korr: 'Ein Korrespondenzpartner ist',
  mitg: 'Als Mitglied ist genannt:',
  musi: 'Als Musikerin oder Musiker wirkt mit:',
  nach: 'Ein Nachfolger der Körperschaft ist',
  nazw: 'Eine Zeit lang hieß die Körperschaft',
  obal: 'Ein allgemeiner Oberbegriff ist',
  obin: 'Die Körperschaft gehört zur Gattung',
  obpa: 'Die Körperschaft ist ein Teil von',
  orta: 'Der Sitz ist',
  rela: 'Eine nicht näher bestimmte Beziehung besteht zu',
  saml: 'Als Sammler ist genannt:',
  spon: 'Ein Sponsor oder Mäzen ist',
  stif: 'Gestiftet wurde die Körperschaft von',
  them: 'Ein Thema ihrer Arbeit ist',
  vbal: 'Ohne Über- oder Unterordnung verbunden ist die Körperschaft mit',
  vorg: 'Ein Vorgänger der Körperschaft ist',
};

/** By the code of a variant name. */
export const OF_VARIANT: Readonly<Record<string, string>> = {
  abku: 'Die Abkürzung ist',
  nafr: 'Früher hieß die Körperschaft',
  nasp: 'Später hieß die Körperschaft',
  nauv: 'Die Körperschaft selbst schreibt ihren Namen so:',
  nazw: 'Eine Zeit lang war der bevorzugte Name',
  ngkd: 'In der GKD, einer Vorgängerin der GND, stand die Körperschaft unter',
  nswd: 'In der SWD, einer Vorgängerin der GND, stand die Körperschaft unter',
  spio: 'Nach früherer Praxis steht hier ein Spitzenorgan, das heute einen eigenen Datensatz erhält:',
};

/** The whole sentence for an entity code whose label would not tell a beginner what it means. */
export const OF_ENTITY: Readonly<Record<string, string>> = {
  kio: 'Die Körperschaft ist das Organ einer Gebietskörperschaft, etwa eines Staates oder einer Stadt',
  kiz: 'Die Körperschaft ist keiner besonderen Art wie „Firma“ oder „Projekt“ zugeordnet',
};

/** By the code of a time. */
export const OF_TIME: Readonly<Record<string, { open: string; closed: string }>> = {
  datb: { open: 'Die Körperschaft besteht', closed: 'Die Körperschaft bestand' },
  datw: { open: 'Die Körperschaft wirkt', closed: 'Die Körperschaft wirkte' },
};

/** By the field, where it has no code that says more. A field that is absent here opens with its label in the table. */
export const OF_FIELD: Readonly<Record<string, string>> = {
  [TAG.uri]: 'Im Internet steht der Datensatz unter',
  [TAG.entity]: 'Die Art der Körperschaft ist',
  [TAG.change]: 'Der Datensatz hat den Stand',
  [TAG.subset]: 'Innerhalb der GND gehört der Datensatz zum Teilbestand',
  [TAG.usage]: 'Verwendet wird der Datensatz hier:',
  [TAG.standardNumber]: 'In einem anderen Verzeichnis hat die Körperschaft die Nummer',
  [TAG.swdNumber]: 'In der SWD, einer Vorgängerin der GND, hatte die Körperschaft die Nummer',
  [TAG.gkdNumber]: 'In der GKD, einer Vorgängerin der GND, hatte die Körperschaft die Nummer',
  [TAG.coordinates]: 'Das Feld nennt die geografische Lage:',
  [TAG.number]: 'Die GND-Nummer dieses Datensatzes ist',
  [TAG.formerNumber]: 'Früher hatte der Datensatz die Nummer',
  [TAG.country]: 'Die Körperschaft gehört zum Land oder Gebiet',
  [TAG.category]: 'In der GND-Systematik gehört die Körperschaft zum Sachgebiet',
  [TAG.dewey]: 'In der Dewey-Dezimalklassifikation steht die Körperschaft bei',
  [TAG.formerDewey]: 'In der Dewey-Dezimalklassifikation stand die Körperschaft früher bei',
  [TAG.preferredName]: 'Der bevorzugte Name, unter dem die Körperschaft in der GND steht, ist',
  [TAG.seeInstead]: 'Statt dieses Datensatzes verknüpfen Sie',
  [TAG.activity]: 'Tätig ist die Körperschaft auf dem Gebiet',
  [TAG.language]: 'Die Sprache der Körperschaft ist',
  [TAG.variant]: 'Zu finden ist die Körperschaft auch unter dem abweichenden Namen',
  [TAG.relatedPerson]: 'Eine Beziehung besteht zu der Person',
  [TAG.relatedBody]: 'Eine Beziehung besteht zu der Körperschaft',
  [TAG.relatedConference]: 'Eine Beziehung besteht zu der Konferenz',
  [TAG.relatedWork]: 'Eine Beziehung besteht zu dem Werk',
  [TAG.relatedSubject]: 'Eine Beziehung besteht zu dem Sachbegriff',
  [TAG.relatedPlace]: 'Eine Beziehung besteht zu dem Ort oder Gebiet',
  [TAG.editorialNote]: 'Die Redaktion merkt an:',
  [TAG.source]: 'Als Quelle der Angaben ist genannt:',
  [TAG.title]: 'Mit der Körperschaft zu tun hat der Titel',
  [TAG.sourceInVain]: 'Ohne Ergebnis nachgesehen wurde in',
  [TAG.definition]: 'Was die Körperschaft ist, sagt die Definition',
  [TAG.history]: 'Zur Geschichte der Körperschaft ist vermerkt:',
  [TAG.usageNote]: 'Wer den Datensatz verwendet, soll beachten:',
  [TAG.redirect]: 'An die Stelle dieses Datensatzes tritt',
  [TAG.personElsewhere]: 'In einem anderen Datenbestand entspricht ihr die Person',
  [TAG.nameElsewhere]: 'In einem anderen Datenbestand oder einer anderen Schrift heißt die Körperschaft',
  [TAG.conferenceElsewhere]: 'In einem anderen Datenbestand entspricht ihr die Konferenz',
  [TAG.workElsewhere]: 'In einem anderen Datenbestand entspricht ihr das Werk',
  [TAG.subjectElsewhere]: 'In einem anderen Datenbestand entspricht ihr der Sachbegriff',
  [TAG.placeElsewhere]: 'In einem anderen Datenbestand entspricht ihr das Geografikum',
  [TAG.idn]: 'Die interne Nummer (IDN), mit der PICA auf diesen Datensatz verknüpft, ist',
  [TAG.mailbox]: 'Eine Nachricht an andere Redaktionen lautet:',
  [TAG.oldHeading]: 'In einer Vorgängerin der GND war der Name so angesetzt:',
};
