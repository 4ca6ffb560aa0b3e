// Tells what `fix` took out of a file. It imports nothing, so that no fault of the readers or rules can hide in it.

export const PRESCRIBED_NOTE =
  'Datensatz nicht für Titelverknüpfungen in der Formalerschließung verwenden. ' +
  'Titelverknüpfungen in der Formalerschließung erfolgen stattdessen mit der übergeordneten Körperschaft';

const MARK = '\x1f';
const END = '\x1e';
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"' };
const withoutEntities = (text) =>
  text.replace(/&#(\d+);|&\w+;/g, (entity, code) => (code ? String.fromCodePoint(code) : (ENTITIES[entity] ?? entity)));

/** A byte that is no UTF-8 counts as the letter that it is in Latin-1. */
const decode = (latin1) =>
  latin1.replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, (run) => Buffer.from(run, 'latin1').toString());

function isoLines(text) {
  return text.split('\x1d').flatMap((record) => {
    const [head, ...fields] = record.split(END);
    return fields.map((field, at) => `${head.slice(24 + at * 12, 27 + at * 12)} ${field}`);
  });
}

const xmlLines = (text) =>
  withoutEntities(
    (text.includes('&lt;record') ? withoutEntities(text) : text)
      .replace(/>\s+</g, '><')
      .replace(/\s/g, ' ')
      .replace(/<[\w:]*(?:field|tag) (?:tag|id)="([^"]*)"[^>]*>/g, '\n$1 ')
      .replace(/<[\w:]*subf\w* \w+="(.)"\/?>/g, `${MARK}$1`)
      .replace(/<\/(?:\w+:)?(?:datafield|controlfield|tag)>/g, '\n')
      .replace(/<\/?[\w?!][^<>]*>/g, ''),
  ).split('\n');

function linesOf(bytes, form) {
  const text = decode(bytes.toString('latin1'));
  if (form === 'ISO 2709') return isoLines(text);
  if (text.startsWith('<')) return xmlLines(text);
  const mark = ['$$', 'ƒ', MARK].find((sign) => text.split(sign).length > 3) ?? '$';
  return (form === 'normalized PICA+' ? text.replace(/[\r\n]+(?!\d{3}[A-Z@])/g, ' ') : text)
    .replaceAll(mark, MARK)
    .replace(/^\d{9} (...).. L|^=(...) {2}../gm, '$1$2 ')
    .replaceAll(END, '\n')
    .split(/[\r\n]/);
}

/** The letters and digits of a value, and its dashes, which tell a start from an end. */
const wordsOf = (value) =>
  value
    .normalize()
    .replace(/(?<!\d)\u00ad/g, (_, at, all) => (all[at - 1] === 'Ã' ? 'í' : ''))
    .match(/[\p{L}\p{N}]+|-/gu)
    ?.join(' ') ?? '';

function fieldOf(line) {
  const [head, ...marked] = line.split(MARK);
  const [, tag, unmarked] = /^(\S*)(?: [\d# ]{2} ?$)?(.*)/s.exec(head);
  const subfields = marked.map((text) => [text[0], wordsOf(text.slice(1))]);
  return { line, tag, subfields: wordsOf(unmarked) ? [['a', wordsOf(unmarked)], ...subfields] : subfields };
}

const ARABIC = { II: '2', IV: '4', '51st': '51' };
const isName = (tag) => /^([14]10|029[A@])$/.test(tag);
const each = (change) => (field) => ({ ...field, subfields: field.subfields.map((pair) => change(pair, field.tag)) });
const only = (test) => (field) => ({ ...field, subfields: field.subfields.filter(test) });

/** All that may happen to the letters and digits of a field. */
const CHANGES = {
  'a code or a number changes its case': each(([code, value], tag) => [
    code,
    isName(tag) && code !== '4' ? value : value.toLowerCase(),
  ]),
  'a numbering becomes Arabic': each(([code, value]) => [code, code === 'n' ? (ARABIC[value] ?? value) : value]),
  'a day and a month get their zeros': each(([code, value]) => [
    code,
    value.replace(/\b(\d) (\d) (?=\d{4})/, '0$1 0$2 '),
  ]),
  'an empty name part or code goes': only(([code, value]) => value || !'abg4'.includes(code)),
  'the copy of a subfield goes': only((pair, at, all) => all.findIndex((other) => `${other}` === `${pair}`) === at),
  'the copy of a country goes': each(([code, value]) => [code, value.replace(/^(x. - ..) \1$/, '$1')]),
};

function keyOf(field) {
  const { tag, subfields } = Object.values(CHANGES).reduce((changed, change) => change(changed), field);
  return subfields.length > 0 ? `${tag} ${subfields.map((pair) => pair.join(' ')).join(' | ')}` : '';
}

const NOTE_KEYS = ['680', '050D'].map((tag) => keyOf(fieldOf(`${tag} ${MARK}a${PRESCRIBED_NOTE}`)));

/** Each field's key, with the number of the preferred name that it follows: a copy counts only in its own record. */
function keyed(bytes, form) {
  let record = 0;
  return linesOf(bytes, form).map((line) => {
    const field = fieldOf(line);
    if (/^(110|029A)$/.test(field.tag)) record += 1;
    const key = keyOf(field);
    return { line, key: key && !NOTE_KEYS.includes(key) ? `${record} ${key}` : undefined };
  });
}

/** The fields that are gone or changed, other than empty ones, the prescribed note, copies and `CHANGES`. */
export function lostFields(before, after, form) {
  // A name alone is a copy of the same name with a code, a remark or the like.
  const kept = new Set(keyed(after, form).flatMap(({ key }) => [key, key?.replace(/ \| [469vw] .*/, '')]));
  return keyed(before, form)
    .filter(({ key }) => key && !kept.has(key))
    .map(({ line }) => line.replaceAll(MARK, '$'));
}
