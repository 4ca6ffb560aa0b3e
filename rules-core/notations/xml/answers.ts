// What an SRU or OAI server says beside its records, or in their place.
import { counted, germanNumber, IN_RECORDS, quote } from '../../wording.ts';
import { withoutEscapes } from './escaped.ts';

const SRU_NOTICES = ['diagnostic', 'numberOfRecords', 'nextRecordPosition'];
const OAI_NOTICES = ['error', 'request', 'resumptionToken'];
const MOST_FAILURES = 5;
const NO_RECORDS =
  'Das XML enthält keine Datensätze in MARC oder PICA. ' +
  'Eine SRU-Anfrage an die DNB liefert sie mit recordSchema=MARC21-xml.';

/** Whether an element tells of the answer as a whole. `root` is the name of the outermost element. */
export function isNotice(element: string, root: string): boolean {
  return (root === 'OAI-PMH' ? OAI_NOTICES : SRU_NOTICES).includes(element);
}

function attributeOf(xml: string, name: string): string {
  return new RegExp(String.raw`^<[^<>]*\s${name}\s*=\s*["']([^"']*)`).exec(xml)?.[1] ?? '';
}

function textOf(xml: string): string {
  return withoutEscapes(xml.replace(/<!\[CDATA\[|\]\]>|<[^<>]*>/g, ' '))
    .replace(/\s+/g, ' ')
    .trim();
}

function childOf(xml: string, name: string): string {
  const [, content = ''] = xml.split(new RegExp(String.raw`</?(?:[\w.-]+:)?${name}(?:\s[^<>]*)?>`), 2);
  return textOf(content);
}

function serverSays(protocol: string, words: string, code: string): string {
  const details = (words && `: ${quote(words)}`) + (code && ` (${code.slice(0, 80)})`);
  return `Der ${protocol}-Server meldet einen Fehler${details}.`;
}

/** The message for a notice, given whole, if it reports a failure. */
export function failureIn(element: string, xml: string): string | undefined {
  if (element === 'diagnostic') {
    const words = [childOf(xml, 'message'), childOf(xml, 'details')].filter(Boolean).join(' – ');
    return serverSays('SRU', words, childOf(xml, 'uri'));
  }
  if (element !== 'error') return undefined;
  const code = attributeOf(xml, 'code');
  return code === 'noRecordsMatch' ? 'Die OAI-Anfrage hatte keinen Treffer.' : serverSays('OAI', textOf(xml), code);
}

/** Gathers what one answer says, or the pages of one that were joined into a file. */
export class Answer {
  #protocol: 'SRU' | 'OAI' = 'SRU';
  /** The number of records on all pages, as the server gives it. */
  #total: number | undefined;
  #deletions = 0;
  #hasOtherFormat = false;
  #pages = 0;
  #hasEarlierPages = false;
  #hasLaterPages = false;
  readonly #failures = new Set<string>();

  /** Takes the start tag of the `header` of an OAI record in which no field was found. */
  readHeader(tag: string): void {
    if (attributeOf(tag, 'status') === 'deleted') this.#deletions += 1;
    else this.#hasOtherFormat = true;
    this.#protocol = 'OAI';
  }

  readNotice(element: string, xml: string): void {
    const failure = failureIn(element, xml);
    if (failure && this.#failures.size < MOST_FAILURES) this.#failures.add(failure);
    if (OAI_NOTICES.includes(element)) this.#protocol = 'OAI';
    if (element === 'numberOfRecords' || element === 'request') {
      this.#pages += 1;
      this.#hasLaterPages = false;
      if (this.#pages === 1) this.#hasEarlierPages = attributeOf(xml, 'resumptionToken') !== '';
    }
    // The cursor counts the records on the pages before.
    if (element === 'resumptionToken' && this.#pages <= 1 && Number(attributeOf(xml, 'cursor')) > 0)
      this.#hasEarlierPages = true;
    if (element === 'nextRecordPosition' || element === 'resumptionToken') this.#hasLaterPages = textOf(xml) !== '';
    const total = element === 'numberOfRecords' ? textOf(xml) : attributeOf(xml, 'completeListSize');
    if (/^\d{1,15}$/.test(total)) this.#total = Math.max(this.#total ?? 0, Number(total));
  }

  refusal(): string {
    const [failure] = this.#failures;
    if (failure) return failure;
    if (this.#deletions > 0 && !this.#hasOtherFormat) {
      const more = this.#hasLaterPages ? ' Weitere Seiten der Antwort fehlen.' : '';
      return `Die OAI-Antwort enthält nur Löschungen (${germanNumber(this.#deletions)}), aber keinen Datensatz.${more}`;
    }
    if (this.#total === 0) return `Die ${this.#protocol}-Anfrage hatte keinen Treffer.`;
    return this.#protocol === 'OAI' ? 'Die OAI-Antwort enthält keine Datensätze in MARC oder PICA.' : NO_RECORDS;
  }

  /** What is missing beside this number of records. */
  gaps(records: number): string[] {
    const failures = [...this.#failures].map((failure) => `Die Antwort ist vielleicht unvollständig. ${failure}`);
    const present = records + this.#deletions;
    const total = this.#total ?? 0;
    // SRU's number of hits is exact, whereas OAI's may be a guess.
    const isShort = this.#protocol === 'SRU' && this.#total !== undefined ? present < total : undefined;
    if (!(isShort ?? (this.#hasLaterPages || this.#hasEarlierPages))) return failures;
    const part = `Die Datei ist unvollständig: Sie enthält nur einen Teil der ${this.#protocol}-Antwort`;
    const share = present < total ? `, ${germanNumber(present)} von ${counted(total, IN_RECORDS)}` : '';
    return [`${part}${share}. Rufen Sie auch die übrigen Seiten ab.`, ...failures];
  }
}
