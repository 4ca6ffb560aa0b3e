// Invented records, and a stand-in that answers as the DNB's SRU service does: MARCXML with decomposed letters.
import { numberFault } from '../record/gnd-number.ts';

const withCheck = (digits) => [...'0123456789X'].map((check) => digits + check).find((number) => !numberFault(number));
const numbers = (serial) => ({ gnd: withCheck(`99000${serial}-`), idn: withCheck(`0990000${serial}`) });

export const CHOIR = { ...numbers(10), type: 'b', name: 'Sängerkreis Mühltal', kind: 'kim', years: '1950-' };
export const OLD_CHOIR = { ...numbers(11), type: 'b', name: 'Männerchor Mühltal', kind: 'kim', years: '1890-1950' };
export const LEAGUE = {
  ...numbers(12),
  type: 'b',
  name: 'Sängerbund <Süd> & "Ost"',
  kind: 'kiz',
  former: numbers(20).gnd,
};
export const TOWN = { ...numbers(13), type: 'g', name: 'Mühltal', kind: 'gik' };
export const REDIRECTED = { ...numbers(14), type: 'b', name: 'Sängerbund Süd', target: LEAGUE };
export const UNKNOWN = numbers(15);
CHOIR.links = [
  ['510', LEAGUE, 'adue'],
  ['510', OLD_CHOIR, 'vorg'],
  ['551', TOWN, 'orta'],
];
const NAMESAKES = Array.from({ length: 12 }, (_, at) => ({
  ...numbers(30 + at),
  type: 'b',
  name: `Turnverein Nr. ${at + 1}`,
}));
const RECORDS = [CHOIR, OLD_CHOIR, LEAGUE, TOWN, REDIRECTED, ...NAMESAKES];

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function field(tag, ...subfields) {
  const inner = subfields.map((text) => `<subfield code="${text[0]}">${escaped(text.slice(1))}</subfield>\n`).join('');
  return `<datafield ind1="${tag.endsWith('10') ? 2 : ' '}" ind2=" " tag="${tag}">\n${inner}</datafield>\n`;
}

const linkTo = ({ idn, gnd, name }) => [
  `0(DE-101)${idn}`,
  `0(DE-588)${gnd}`,
  `0https://d-nb.info/gnd/${gnd}`,
  `a${name}`,
];

function marcOf({ gnd, idn, type, name, kind, years, former, target, links = [] }) {
  return [
    `<record type="Authority" xmlns="http://www.loc.gov/MARC21/slim">\n<leader>00000nz  a2200000nc 4500</leader>\n`,
    `<controlfield tag="001">${idn}</controlfield>\n<controlfield tag="003">DE-101</controlfield>\n`,
    field('035', `a(DE-101)${idn}`),
    field('035', `a(DE-588)${gnd}`),
    former && field('035', `z(DE-588)${former}`),
    field('042', 'agnd1'),
    field('043', 'cXA-DE'),
    field('075', `b${type}`, '2gndgen'),
    kind && field('075', `b${kind}`, '2gndspec'),
    field('079', 'ag', 'qf'),
    field(type === 'b' ? '110' : '151', `a${name}`),
    years && field('548', `a${years}`, '4datb', 'wr', 'iZeitraum'),
    ...links.map(([tag, to, code]) => field(tag, ...linkTo(to), `4${code}`, 'wr')),
    target && field('682', 'iUmlenkung', ...linkTo(target)),
    '</record>',
  ]
    .filter(Boolean)
    .join('');
}

const envelope = (inner) =>
  `<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/">` +
  `<version>1.1</version>${inner}</searchRetrieveResponse>`;

export const DIAGNOSTIC = envelope(
  '<diagnostics><diagnostic><uri>info:srw/diagnostic/1/16</uri>' +
    '<message>Unsupported &lt;b&gt;index</message></diagnostic></diagnostics>',
);

function matches(record, query) {
  const terms = (index) =>
    [...query.matchAll(new RegExp(String.raw`\b${index}=("(?:\\.|[^"])*"|[^\s)]+)`, 'g'))].map(([, term]) => term);
  if (!query.startsWith('WOE'))
    return terms('nid').some((gnd) => gnd === record.gnd || gnd === record.former) || terms('idn').includes(record.idn);
  return (
    terms('WOE').every((word) => record.name.includes(word.slice(1, -1))) && terms('BBG').includes(`T${record.type}*`)
  );
}

/** The answer to the address of a request. */
export function sruAnswer(address) {
  const { query, startRecord = 1, maximumRecords = 10 } = Object.fromEntries(new URL(address).searchParams);
  const hits = RECORDS.filter((record) => matches(record, query));
  const records = hits
    .slice(startRecord - 1)
    .slice(0, maximumRecords)
    .map((hit) => `<record><recordSchema>MARC21-xml</recordSchema><recordData>${marcOf(hit)}</recordData></record>`);
  return envelope(`<numberOfRecords>${hits.length}</numberOfRecords><records>${records.join('')}</records>`).normalize(
    'NFD',
  );
}
