// How a file shows that it is not whole. The answers of servers say so themselves; see `xml/answers.ts`.
import { FIELD_END, RECORD_END } from '../notations/exports/delimited.ts';
import type { Notation, WrittenRecord } from '../notations/notation.ts';
import { counted, germanNumber, IN_RECORDS } from '../wording.ts';
import { isDownload, isXml } from './source.ts';

const CUT = 'Die Datei ist unvollständig: Sie bricht im letzten Datensatz ab.';
const CUT_DOWNLOAD = 'Der Download ist vermutlich unvollständig:';
/** The preferred name of any authority record, in PICA3 or PICA+. */
const NAME_TAG = /^(?:1\d\d|0(?:22|28|29|30|41|65)A)$/;

const hasName = ({ written }: WrittenRecord): boolean => written.some(({ writtenTag }) => NAME_TAG.test(writtenTag));

/** Follows the records of a file, and says at its end what is missing. */
export class GapFinder {
  readonly #file: { notation: Notation; sample: string };
  #records = 0;
  #damaged = 0;
  #startsWithName = false;
  #atEnd: string[] = [];

  constructor(notation: Notation, sample: string) {
    this.#file = { notation, sample };
  }

  add(record: WrittenRecord): void {
    this.#records += 1;
    if (record.damaged) this.#damaged += 1;
    if (this.#records === 1) this.#startsWithName = hasName(record);
  }

  /** `text` is the end of the file, and `last` its last record. `reported` is what the reader has found itself. */
  end(text: string, last: WrittenRecord | undefined, reported: readonly string[] = []): void {
    const cut = last && (isDownload(this.#file) ? this.#cutDownload(text, last) : this.#cutExport(text, last));
    this.#atEnd = cut ? [cut] : [...reported];
  }

  gaps(): string[] {
    const isOnlyCut = this.#damaged === 1 && this.#atEnd.includes(CUT);
    if (2 * this.#damaged <= this.#records || isOnlyCut) return this.#atEnd;
    const share = `${germanNumber(this.#damaged)} von ${counted(this.#records, IN_RECORDS)}`;
    const verb = this.#damaged === 1 ? 'ist' : 'sind';
    const damage = `Die Prüfung ist unvollständig: ${share} ${verb} beschädigt. Exportieren Sie die Daten neu.`;
    return [...this.#atEnd, damage];
  }

  #cutExport(text: string, last: WrittenRecord): string | undefined {
    const { damaged, to } = last;
    const endsWithField =
      this.#file.notation.id === 'pica-normalized' && to === text.length && text[to - 1] === FIELD_END;
    if (endsWithField && this.#startsWithName && !hasName(last)) return CUT;
    if (!damaged || isXml(this.#file) || text[to - 1] === RECORD_END) return undefined;
    const isClosed = this.#file.notation.id !== 'iso2709' && text[to - 1] === FIELD_END;
    return to === text.length && !isClosed ? CUT : undefined;
  }

  /** A single record may have been pasted into an editor, which adds no line end. */
  #cutDownload(text: string, last: WrittenRecord): string | undefined {
    const rest = text.slice(last.to);
    if (rest.includes('SET:')) return `${CUT_DOWNLOAD} Nach der letzten Kopfzeile fehlt der Datensatz.`;
    if (!/[\r\n]/.test(rest) && (this.#records > 1 || !hasName(last)))
      return `${CUT_DOWNLOAD} Er endet mitten in einer Zeile.`;
    if (this.#startsWithName && !hasName(last) && !/\n\s*\n/.test(rest))
      return `${CUT_DOWNLOAD} Der letzte Datensatz endet vor seinem Namen.`;
    return undefined;
  }
}
