// Invented records in every form that is read.
import { gzipSync } from 'node:zlib';
import { checkInput } from '../files/check-input.ts';
import { openInput } from '../files/input.ts';
import { convert } from '../index.ts';

/** The first lacks a code in its 551; the second does not answer its link; the third is clean. */
export const ALMA = `110 2# $$a Sängerbund Musterstadt
410 2# $$a <<Der>> „Bund“ & Co. $$4 nauv
510 2# $$0 (DE-588)... $$a Chorverein Übelbach $$4 nach
551 ## $$0 (DE-588)... $$a Musterstadt

110 2# $$a Chorverein Übelbach
548 ## $$a 1959-1969 $$4 datb

110 2# $$a Talverein $$g Köln
670 ## $$a Homepage`;

export function iso2709(fields, leader = 'nz  a22') {
  const digits = (number, count) => String(number).padStart(count, '0');
  let directory = '';
  let data = '';
  for (const [tag, content] of fields) {
    const field = `${content.replaceAll('$', '\x1f')}\x1e`;
    directory += tag + digits(Buffer.byteLength(field), 4) + digits(Buffer.byteLength(data), 5);
    data += field;
  }
  const base = 25 + directory.length;
  const length = digits(base + Buffer.byteLength(data) + 1, 5);
  return `${length}${leader}${digits(base, 5)}n  4500${directory}\x1e${data}\x1d`;
}

export const xmlField = (tag, name) =>
  `<datafield tag="${tag}" ind1="2" ind2=" "><subfield code="a">${name}</subfield></datafield>`;

const marcFields = (record) =>
  record.split('\n').map((line) => [
    line.slice(0, 3),
    line
      .slice(4)
      .replace(/ \$\$(.) /g, '$$$1')
      .replaceAll('#', ' '),
  ]);

const escapeXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const download = (text, gap) =>
  text
    .split('\n\n')
    .map((record, index) => `SET: S1 [3] TTL: ${index + 1}   SEITE1 .\n\n${record.replace('\n', gap)}\n\n\n`)
    .join('');
const sruOf = (xmlRecords, pack) =>
  `<?xml version="1.0"?>\n<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><records>${xmlRecords
    .map((record) => `<record><recordSchema>MARC21-xml</recordSchema><recordData>${pack(record)}</recordData></record>`)
    .join('\n')}</records></searchRetrieveResponse>`;

/** The fields of each record in PICA Plain as XML. */
const picaElements = (plain, [field, tag, subfield, code], occurrence) =>
  plain.split('\n\n').map((record) =>
    escapeXml(record)
      .replace(/\$(.)([^$\n]*)/g, `<${subfield} ${code}="$1">$2</${subfield}>`)
      .replace(
        /^(.{4})\/?(\d*) (.*)/gm,
        (_, id, occ, rest) => `<${field} ${tag}="${id}"${occurrence(occ)}>${rest}</${field}>`,
      ),
  );

const sequential = (records) =>
  records
    .flatMap((lines, index) =>
      ['FMT   L AU', ...lines].map((line) => `${String(index + 1).padStart(9, '0')} ${line}\n`),
    )
    .join('');

/** Records in Alma's notation in each form, with the notation that the form must be taken for. */
export function formsOf(alma) {
  const records = alma.split('\n\n');
  const xml = convert(alma, 'marcxml').text.replace('&#152;Der&#156;', '&lt;&lt;Der&gt;&gt;');
  const xmlRecords = xml.match(/<record>.*?<\/record>/gs);
  const plain = convert(alma, 'pica-plus').text;
  const sru = (pack) => sruOf(xmlRecords, pack);
  const picaXml = picaElements(plain, ['datafield', 'tag', 'subfield', 'code'], (occ) => occ && ` occurrence="${occ}"`);
  const ppXml = picaElements(plain, ['p:tag', 'id', 'p:subf', 'id'], (occ) => ` occ="${Number(occ) || ''}"`).map(
    (fields) =>
      `<p:record xmlns:p="http://www.oclcpica.org/xmlns/ppxml-1.0"><p:global>\n${fields}</p:global></p:record>`,
  );
  return Object.entries({
    Alma: ['alma', alma],
    'WinIBW PICA3': ['pica3', download(convert(alma, 'pica3').text, '\n\n')],
    'WinIBW PICA+': ['pica-plus', download(plain.replaceAll('$', 'ƒ').replace(/(ƒ9\.\.\.)ƒa/g, '$1ƒ8'), '\n')],
    'PICA Plain': ['pica-plus', plain],
    'normalized PICA+': [
      'pica-normalized',
      `${plain.replaceAll('$', '\x1f').replaceAll('\n', '\x1e').replaceAll('\x1e\x1e', '\x1e\n')}\x1e\n`,
    ],
    'PICA import format': [
      'pica-import',
      `\x1d\n${plain
        .replaceAll('$', '\x1f')
        .replace(/^(?=.)/gm, '\x1e')
        .replaceAll('\n\n', '\n\x1d\n')}\n`,
    ],
    'PICA+ with one record a line': [
      'pica-import',
      plain
        .split('\n\n')
        .map((record, index) => `${index + 1}  ${record.replaceAll('$', '\x1f').replace(/^|\n/g, '\x1e')}\n`)
        .join(''),
    ],
    'PICA-XML': [
      'pica-xml',
      `<collection xmlns="info:srw/schema/5/picaXML-v1.0">\n` +
        `${picaXml.map((fields) => `<record>\n${fields}\n</record>\n`).join('')}</collection>`,
    ],
    ppxml: ['ppxml', sruOf(ppXml, (record) => record)],
    'Aleph sequential in MARC': [
      'aleph-sequential',
      sequential(
        records.map((record) =>
          marcFields(record).map(
            ([tag, text]) => `${tag}${text.slice(0, 2)} L ${text.slice(2).replaceAll('$', '$$$$')}`,
          ),
        ),
      ),
    ],
    'Aleph sequential': [
      'aleph-sequential',
      sequential(
        convert(alma, 'aleph')
          .text.split('\n\n')
          .map((record) =>
            record
              .replace(/ \$(.) /g, '$$$$$1')
              .replace(/^.../gm, '$&   L ')
              .split('\n'),
          ),
      ),
    ],
    'ISO 2709': ['iso2709', records.map((record) => iso2709(marcFields(record))).join('')],
    MarcEdit: [
      'marcedit',
      records
        .map((record) =>
          ['=LDR  00000nz  a2200000n  4500']
            .concat(marcFields(record).map(([tag, text]) => `=${tag}  ${text.replace(/(?<=^.?) /g, '\\')}`))
            .join('\n'),
        )
        .join('\n\n'),
    ],
    MARCXML: ['marcxml', xml],
    'MARCXML with a prefix': ['marcxml', xml.replace(/<(\/?)(?=[a-z])/g, '<$1marc:').replace('xmlns', 'xmlns:marc')],
    SRU: ['marcxml', sru((record) => record)],
    'SRU with escaped records': ['marcxml', sru(escapeXml)],
    'SRU with CDATA': ['marcxml', sru((record) => `<![CDATA[${record}]]>`)],
    OAI: [
      'marcxml',
      `<OAI-PMH><!-- <record><leader/></record> --><ListRecords><record><header status="deleted"/></record>${xmlRecords
        .map((record) => `<record><header><identifier>x</identifier></header><metadata>${record}</metadata></record>`)
        .join('')}<resumptionToken/></ListRecords></OAI-PMH>`,
    ],
  }).map(([form, [notation, text]]) => ({ form, notation, text }));
}

export const FORMS = formsOf(ALMA);

export const textIn = (form) => FORMS.find((entry) => entry.form === form).text;

const WINDOWS = { ƒ: 0x83, '„': 0x84, '“': 0x93 };
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The ways in which a text may be saved. */
export const SAVED = {
  'UTF-8 with BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE with BOM': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE with BOM': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => Buffer.from([...text].map((character) => WINDOWS[character] ?? character.charCodeAt(0))),
  NFD: (text) => Buffer.from(text.normalize('NFD')),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  gzip: (text) => gzipSync(text),
};

/** Streams bytes through the checker. A refusal is returned beside the reports that came before it. */
export async function checkBytes(content, { chunkSize = 65_536, ...options } = {}) {
  const bytes = Buffer.from(content);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunkSize) chunks.push(bytes.subarray(at, at + chunkSize));
  const reports = [];
  let input;
  try {
    input = await openInput(chunks, options);
    for await (const batch of checkInput(input, options)) reports.push(...batch);
    return { input, reports };
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return { input, reports, error };
  }
}

/** One line a report: its record, name and rules. */
export const outline = (reports) =>
  reports.map(({ record, name, findings }) =>
    `${record} ${name}: ${findings.map(({ rule }) => rule).join(' ')}`.trim(),
  );
