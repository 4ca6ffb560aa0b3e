import { gzipSync } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { check, convert } from '../index.ts';
import { writableNotation } from '../notations/index.ts';
import { LIMITS } from '../notations/limits.ts';
import { ALMA, checkBytes, FORMS, iso2709, outline, SAVED, textIn } from '../testing/exports.ts';
import { convertInput } from './convert-input.ts';
import { openInput } from './input.ts';

const EXPECTED = [
  '1 Sängerbund Musterstadt: code-missing',
  '2 Chorverein Übelbach:',
  '3 Talverein (Köln):',
  '1 Sängerbund Musterstadt: chain-reciprocal',
];
const FILLER = '110 Verein\n\n'.repeat(6000);
const DIAGNOSTIC =
  '<d:diagnostic><d:uri>info:srw/diagnostic/1/16</d:uri><d:details>a&amp;b</d:details>' +
  '<d:message>Unsupported index</d:message></d:diagnostic>';
const sru = (content) => `<searchRetrieveResponse>${content}</searchRetrieveResponse>`;
const latin1 = (text) => Buffer.from(text, 'latin1');

/** A form's records many times over, in one envelope. */
function lengthened(text) {
  const [, head = '', body = `${text}\n\n`, tail = ''] =
    /^(<.*?(?:Records>|records>|(?:slim|v1.0)">))(.*record>)(.*)$/s.exec(text) ?? [];
  return head + body.repeat(70) + tail;
}

describe.for(FORMS)('$form', ({ text, notation }) => {
  it.for(Object.entries(SAVED))('gives the same result as %s', async ([, save]) => {
    const { input, reports, error } = await checkBytes(save(text), { chunkSize: 7 });
    expect(error).toBeUndefined();
    expect(input.notation.id).toBe(notation);
    expect(outline(reports)).toEqual(EXPECTED);
  });

  it.for([4096, 4099, 65_536])('has true places in chunks of %i bytes', async (chunkSize) => {
    const long = lengthened(text).replaceAll('\n', '\r\n');
    const places = check(long).records.flatMap(({ findings }, index) =>
      findings.map(({ rule, from }) => {
        const before = long.slice(0, from);
        return `${index + 1} ${rule} ${before.split('\n').length}:${from - before.lastIndexOf('\n')}`;
      }),
    );
    const { reports } = await checkBytes(long, { chunkSize });
    expect(reports).toHaveLength(210);
    expect(
      reports.flatMap(({ record, findings }) => findings.map((f) => `${record} ${f.rule} ${f.line}:${f.column}`)),
    ).toEqual(places);
  });

  it('is converted as a stream as it is as a text', async () => {
    const long = lengthened(text);
    let converted = '';
    for await (const piece of convertInput(await openInput([Buffer.from(long)]), writableNotation('marcxml'), () => {}))
      converted += piece;
    expect(converted).toBe(`${convert(long, 'marcxml').text}\n`);
  });
});

describe('findings across records', () => {
  it('come last, with the place and the line of their link', async () => {
    const { reports } = await checkBytes(ALMA, { excerpts: true });
    expect(reports.at(-1)).toMatchObject({
      item: undefined,
      findings: [{ tag: '510', line: 3, column: 1, excerpt: { text: ALMA.split('\n')[2] } }],
    });
  });
});

describe('encodings', () => {
  it('reads Windows-1252 whose first umlaut comes late', async () => {
    const { input, reports } = await checkBytes(latin1(`${FILLER}110 Gr\xfc\xdfe \x84\x80\x93\x83gK\xf6ln`));
    expect(reports.at(-1).name).toMatch(/^Grüße „€“/);
    expect(input.encoding()).toBe('Windows-1252');
  });

  it('reports a stray byte in UTF-8, and reads on', async () => {
    const { reports } = await checkBytes(
      Buffer.concat([Buffer.from('110 Köln Süd\n\n110 K'), latin1('\xf6'), Buffer.from('ln\n\n110 Übelbach')]),
    );
    expect(outline(reports)).toEqual(['1 Köln Süd:', '2 K\ufffdln: syntax', '3 Übelbach:']);
    expect(reports[1].findings[0]).toMatchObject({ line: 3, column: 6 });
  });

  it('follows the encoding that XML declares', async () => {
    const xml = textIn('MARCXML').replace(/[„“]/g, '').replace('Talverein', '\xa3\xf3d\xbc');
    const { reports } = await checkBytes(latin1(xml.replace('UTF-8', 'ISO-8859-2')));
    expect(reports[2].name).toBe('Łódź (Köln)');
    expect((await checkBytes(latin1(xml.replace('UTF-8', 'x-eigen')))).error.message).toContain('„x-eigen“');
  });

  it('reads UTF-8 and ASCII under a leader that does not declare Unicode', async () => {
    const { reports } = await checkBytes(iso2709([['110', '2 $aKöln']], 'nz   22'));
    expect(outline(reports)).toEqual(['1 Köln:']);
  });
});

describe('gzip', () => {
  const members = FILLER.match(/.{1,5000}/gs).map((part, at) => gzipSync(part, { level: at % 2 }));

  it.for([7, 4096, 65_536])('is read through all its members, in chunks of %i bytes', async (chunkSize) => {
    const { reports, error } = await checkBytes(Buffer.concat([...members, gzipSync(''), gzipSync(ALMA)]), {
      chunkSize,
    });
    expect([error, reports.length]).toEqual([undefined, 6003]);
  });

  it.for([0, 1])('is refused if a byte of member %i has changed', async (index) => {
    const stored = [0, 1].map(() => gzipSync(`${ALMA}\n\n`, { level: 0 }));
    stored[index][30] ^= 1;
    expect((await checkBytes(Buffer.concat(stored))).error.message).toContain('beschädigt');
  });

  it('is refused wherever it is cut inside a member', async () => {
    const [first, second] = [gzipSync('110 Verein\n\n'), gzipSync('110 Bund')];
    for (let length = 1; length < second.length; length += 1) {
      const { error } = await checkBytes(Buffer.concat([first, second.subarray(0, length)]));
      expect(error?.message, `${length} bytes`).toContain('unvollständig');
    }
  });
});

it('reports a diagnostic that stands in the place of one SRU record', async () => {
  const answer = textIn('SRU').replace('<records>', `$&<record><recordData>${DIAGNOSTIC}</recordData></record>`);
  const { reports, error } = await checkBytes(answer);
  expect(error).toBeUndefined();
  expect(reports[0].findings).toMatchObject([
    { rule: 'syntax', message: expect.stringContaining('Unsupported index') },
  ]);
  expect(reports.filter(({ item }) => item)).toHaveLength(4);
});

describe('refusals', () => {
  const xml = textIn('MARCXML');
  it.for([
    ['leer', ''],
    ['leer', '\ufeff \r\n'],
    ['leer', gzipSync('')],
    ['PDF', latin1('%PDF-1.7\n%\xe2\xe3\n110 0 obj')],
    ['tar-Archiv', gzipSync(`${'a.xml'.padEnd(257, '\0')}ustar\0`.padEnd(1024, '\0'))],
    ['ZIP', latin1('PK\x03\x04\x14\x00\x06\x00')],
    ['Office', latin1('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\x00\x00')],
    ['Office', '{\\rtf1\n110 Verein}'],
    ['HTML', '<!DOCTYPE html>\n<title>Fehler</title>'],
    ['JSON', '[{"leader":""}]'],
    ['Binärdatei', latin1('\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01')],
    ['kein erkennbares Feld', 'Sehr geehrte Damen und Herren,\nanbei die Daten.'],
    ['keine Datensätze', sru('<numberOfRecords>1</numberOfRecords><record><recordData><dc/></recordData></record>')],
    ['SRU-Anfrage hatte keinen Treffer', sru('<zs:numberOfRecords> 0 </zs:numberOfRecords><records/>')],
    ['„Unsupported index – a&b“ (info:srw/diagnostic/1/16)', sru(`<numberOfRecords>0</numberOfRecords>${DIAGNOSTIC}`)],
    ['OAI-Anfrage hatte keinen Treffer', '<OAI-PMH><error code="noRecordsMatch"/></OAI-PMH>'],
    ['„No such set“ (badArgument)', '<OAI-PMH><error code="badArgument">No such set</error></OAI-PMH>'],
    ['ist RDF', '<?xml version="1.0"?>\n<rdf:RDF></rdf:RDF>'],
    ['recordSchema=MARC21-xml', sru('<record><recordData><rdf:RDF/></recordData></record>')],
    ['ist RDF', '@prefix gndo: <https://d-nb.info/standards/elementset/gnd#> .'],
    ['ist RDF', '<https://d-nb.info/gnd/867-9> <https://example.org/name> "Verein" .'],
    ['ist RDF', '[[{"@id": "https://d-nb.info/gnd/867-9"}]]'],
    ['lobid', '{\n  "@context" : "https://lobid.org/gnd/context.jsonld"}'],
    ['/about/marcxml', '{"id":"1","describedBy":{"id":"http://lobid.org/gnd/867-9"}}'],
    ['MARC-8', latin1(iso2709([['110', '2 $aK?oln']], 'nz   22').replace('?', '\xe8'))],
    ['Entitäten', xml.replace('<collection', '<!DOCTYPE collection [<!ENTITY a "b">]><collection')],
    ['64 Ebenen', '<a>'.repeat(LIMITS.xmlDepth + 1)],
    ['bricht ab', xml.slice(0, 300)],
    ['gzip', gzipSync(ALMA).subarray(0, -20)],
    ['1.000.000 Zeichen', `110 ${'x'.repeat(LIMITS.recordLength)}`],
    ['1.000.000 Zeichen', `<record><leader>${'x'.repeat(4 * LIMITS.recordLength)}`],
  ])('names the cause: %s', async ([cause, content]) => {
    const { reports, error } = await checkBytes(content);
    expect(error.message).toContain(cause);
    expect(reports).toEqual([]);
  });

  it('reports the records before a cut, and the place of the cut', async () => {
    const cut = xml.slice(0, xml.indexOf('Talverein'));
    const { reports, error } = await checkBytes(cut);
    expect(outline(reports)).toEqual(EXPECTED.toSpliced(2, 1));
    expect(error.place).toEqual({
      record: 3,
      line: cut.slice(0, cut.lastIndexOf('<record')).split('\n').length,
      column: 3,
    });
  });

  it('closes the XML that it wrote before a cut', async () => {
    let text = '';
    const input = await openInput([Buffer.from(xml.slice(0, -80))]);
    const converting = (async () => {
      for await (const piece of convertInput(input, writableNotation('marcxml'), () => {})) text += piece;
    })();
    await expect(converting).rejects.toThrow('bricht ab');
    new SaxesParser().write(text).close();
    expect(check(text).records).toHaveLength(2);
  });

  it('counts bytes after unpacking, and stops reading at the limit', async () => {
    const { error } = await checkBytes(gzipSync(`110 Verein${' '.repeat(9000)}\n\n`.repeat(1000)), { maxBytes: 1e6 });
    expect(error.message).toContain('entpackt größer als 1 MB');
  });
});

it('reports its progress in bytes of the file', async () => {
  const seen = [];
  await checkBytes(FILLER, { onProgress: (bytes) => seen.push(bytes) });
  expect(seen.length).toBeGreaterThan(1);
  expect(seen.at(-1)).toBe(FILLER.length);
});

describe('PICA+ with one record a line', () => {
  const fields = (name) => `029A \x1fa${name}\x1e029@ \x1fa${name}\x1fnII`;
  it.for([
    ['\x1e', '\n'],
    ['\x1e', '\x1e\r\n'],
    ['\x1d\x1e', '\n'],
    ['04018118X   \x1e', '\x1e\n'],
    ['17\t', '\x1e\n'],
  ])('is read with %j before a record and %j after it', async ([before, after]) => {
    const { reports } = await checkBytes(['Chor', 'Bund'].map((name) => before + fields(name) + after).join(''));
    expect(outline(reports)).toEqual(['1 Chor: numbering-arabic', '2 Bund: numbering-arabic']);
  });
});

it('skips a record that Aleph marks as deleted', async () => {
  const { reports } = await checkBytes('000000001 DEL   L $$aY\n000000001 1102  L $$aChor\n000000002 1102  L $$aBund');
  expect(reports.map(({ skipped }) => skipped)).toEqual([expect.stringContaining('gelöscht'), undefined]);
});
