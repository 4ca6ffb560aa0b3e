import { describe, expect, test } from 'vitest';
import { checkText } from '../check.ts';
import { ALMA, checkBytes, FORMS, formsOf, outline, SAVED, xmlField } from '../testing/exports.ts';
import { collectBytes, inChunks } from '../testing/rewriting.ts';
import { changesBetween, openEditable } from './editable.ts';
import { rewrite } from './rewrite.ts';
import { formOf, sourceOf } from './source.ts';

/** Edits the last record of a file as the workbench does. */
async function edited(bytes, edit, options) {
  let outcome;
  const mend = (source, { number }, form) => {
    if (number < 3) return source;
    const { text, write } = openEditable(source, form);
    const written = write(edit(text));
    outcome = written.refusal ?? changesBetween(source, written.text, form);
    return written.text ?? source;
  };
  return { ...(await collectBytes(rewrite(inChunks(bytes), mend, options))), outcome };
}

const withSecondSource = (text) =>
  text.replace(/^.*Homepage.*$/m, (line) => `${line}\n${line.replace('Homepage', 'Büro')}`);

describe.each(FORMS)('$form', ({ form, text }) => {
  const expected = (alma) => formsOf(alma).find((entry) => entry.form === form).text;

  test.each([
    ['a value', (lines) => lines.replace('Köln', 'Düren & Co'), 1],
    ['a new field', withSecondSource, 1],
    ['nothing', (lines) => lines, 0],
  ])('takes %s and keeps all else', async (_what, edit, count) => {
    for (const save of [SAVED.CRLF, SAVED['UTF-16BE with BOM']]) {
      const { bytes, outcome } = await edited(save(text), edit);
      expect(outcome).toHaveLength(count);
      expect(bytes.toString('latin1')).toBe(save(expected(edit(ALMA))).toString('latin1'));
    }
  });

  test('gives each record a text that can be checked and fixed alone', async () => {
    const { input, reports } = await checkBytes(text);
    const editable = openEditable(sourceOf(reports[0].item, input), formOf({ ...input, encoding: input.encoding() }));
    const [first, ...others] = checkText(editable.text, editable.notation).records;
    expect(others).toEqual([]);
    expect(first.findings).toMatchObject([{ rule: 'code-missing', fixes: { 0: { title: 'orta ergänzen' } } }]);
  });

  test('gives the changed record alone as a file of the same form', async () => {
    const { bytes } = await edited(text, (lines) => lines.replace('Köln', 'Bonn'), { onlyChanged: true });
    const [{ input, reports, error }, whole] = [await checkBytes(bytes), await checkBytes(text)];
    expect([input.notation.id, error]).toEqual([whole.input.notation.id, undefined]);
    expect(outline(reports)).toEqual([expect.stringMatching(/^1 Talverein.*Bonn/)]);
  });

  test('in Windows-1252, spells out or refuses a character that it lacks', async () => {
    const saved = SAVED['Windows-1252'](text);
    const { bytes, outcome } = await edited(saved, (lines) => lines.replace('Köln', 'Łódź'));
    if (text.startsWith('<')) expect((await checkBytes(bytes)).reports[2].name).toContain('Łódź');
    else expect([outcome, bytes.equals(saved)]).toEqual([expect.stringContaining('„Ł“ gibt es in Windows-1252'), true]);
  });
});

const open = (source) => openEditable(source, formOf({ sample: source, encoding: 'UTF-8' }));

test('each line keeps its own line end', () => {
  expect(open('110 A\r\n410 B\n410 C\r670 D').write('110 A\n410 B\n410 Z\n670 D\n').text).toBe(
    '110 A\r\n410 B\n410 Z\r670 D',
  );
});

test.each(['', '110 A\n\n110 B'])('%j is not one record', (text) => {
  expect(open('110 A').write(text)).toEqual({ refusal: expect.stringContaining('genau einen Datensatz') });
});

test.each(['&lt;&lt;Der&gt;&gt;', '&#152;Der&#156;'])('the non-filing marks in %s keep their kind', (article) => {
  const xml = `<record>${xmlField(110, `${article} Chor`)}</record>`;
  const { text, write } = open(xml);
  expect(text).toBe('110 2# $$a <<Der>> Chor');
  expect(write(`${text} Au`).text).toBe(xml.replace('Chor', 'Chor Au'));
});

test('XML is shown as lines, and a line that cannot be read is refused', () => {
  const { text, write } = open(formsOf('110 2# $$a Chor').find(({ form }) => form === 'MARCXML').text);
  expect(text).toContain('110 2# $$a Chor');
  expect(write(`${text}\nhalb getippt`)).toEqual({ refusal: expect.stringContaining('kein Feld') });
});
