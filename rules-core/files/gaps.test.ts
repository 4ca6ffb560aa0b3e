import { describe, expect, it } from 'vitest';
import { checkBytes, FORMS, iso2709, textIn, xmlField } from '../testing/exports.ts';

async function gapsIn(text, chunkSize) {
  const { input, error } = await checkBytes(text, { chunkSize });
  expect(error).toBeUndefined();
  return input.gaps();
}

const RECORD = `<record>${xmlField(110, 'Chor')}</record>`;
const HIT = `<record><recordData>${RECORD}</recordData></record>`;
const DELETED = '<record><header status="deleted"><identifier>a</identifier></header></record>';
const DIAGNOSTIC = '<diagnostics><diagnostic><message>Zeit abgelaufen</message></diagnostic></diagnostics>';
const sru = (total, count, after = '') =>
  `<searchRetrieveResponse><numberOfRecords>${total}</numberOfRecords>` +
  `<records>${HIT.repeat(count)}</records>${after}</searchRetrieveResponse>`;
const oai = (token, request = '') =>
  `<OAI-PMH><request${request}>x</request><ListRecords>${DELETED}` +
  `<record><header/><metadata>${RECORD}</metadata></record>${token}</ListRecords></OAI-PMH>`;
const [MORE, LAST, RESUMED] = ['<resumptionToken>a</resumptionToken>', '<resumptionToken/>', ' resumptionToken="a"'];
const download = textIn('WinIBW PICA3');
const sound = iso2709([['110', '2 $aChor']]);
const damaged = sound.replace('Chor', 'Chorverein');

describe('a whole file has no gap', () => {
  it.for([
    ...FORMS.map(({ form, text }) => [form, text]),
    ['all hits', sru(300, 300)],
    ['all pages of SRU', sru(3, 2, '<nextRecordPosition>3</nextRecordPosition>') + sru(3, 1)],
    ['all pages of OAI', oai(MORE) + oai('<resumptionToken cursor="2"/>', RESUMED)],
    ['half of the records damaged', sound + damaged],
    ['a download with one line end at its end', `${download.trimEnd()}\n`],
    ['one pasted record', 'SET: S1 [1] TTL: 1\n\n110 Chor'],
  ])('%s', async ([, text]) => {
    expect(await gapsIn(text, 4096)).toEqual([]);
  });
});

it.for([
  ['SRU-Antwort, 300 von 2.500 Datensätzen', sru(2500, 300)],
  ['„Zeit abgelaufen“', sru(1, 1, DIAGNOSTIC)],
  ['Teil der OAI-Antwort.', oai(MORE)],
  ['Teil der OAI-Antwort.', oai(LAST, RESUMED)],
  ['Teil der OAI-Antwort.', oai('<resumptionToken cursor="50"/>')],
  ['bricht im letzten Datensatz ab', `${textIn('normalized PICA+')}002@ \x1f0Tb1\x1e`],
  ['OAI-Antwort, 2 von 90 Datensätzen', oai('<resumptionToken completeListSize="90">a</resumptionToken>')],
  ['bricht im letzten Datensatz ab', sound.repeat(200) + sound.slice(0, 30)],
  ['bricht im letzten Datensatz ab', sound.slice(0, -1)],
  ['bricht im letzten Datensatz ab', textIn('normalized PICA+').slice(0, -4)],
  ['2 von 3 Datensätzen sind beschädigt', damaged + sound + damaged],
  ['mitten in einer Zeile', download.trimEnd().slice(0, -3)],
  ['Kopfzeile', `${download}SET: S1 [4] TTL: 4\n`],
  ['vor seinem Namen', `${download}SET: S1 [4] TTL: 4\n\n005 Tb1\n`],
])('says: %s', async ([words, text]) => {
  for (const size of [4096, 65_536]) expect(await gapsIn(text, size)).toEqual([expect.stringContaining(words)]);
});

it.for([
  [/^Die OAI-Antwort enthält nur Löschungen \(2\)/, DELETED.repeat(2)],
  [/keine Datensätze in MARC oder PICA\.$/, `${DELETED}<record><header/><metadata><dc/></metadata></record>`],
])('an OAI answer without records is named: %s', async ([message, records]) => {
  const { error } = await checkBytes(`<OAI-PMH><request/><ListRecords>${records}</ListRecords></OAI-PMH>`);
  expect(error.message).toMatch(message);
});
