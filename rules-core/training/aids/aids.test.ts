import { describe, expect, test } from 'vitest';
import { checkText } from '../../check.ts';
import { readTypedName } from '../../names/typed-name.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../../notations/lines/notations.ts';
import { adviseByK12 } from './k12.ts';
import { adviseByRda } from './rda.ts';
import { adviseOnSplit } from './split.ts';
import { adviseOnTopOrgan } from './top-organ.ts';
import { proposeRest } from './unit.ts';

const pica3 = lineNotation('pica3');

/** The errors and warnings of the drafts that `draftsIn` makes, in all four notations. */
function faults(draftsIn, profile) {
  const rules = LINE_NOTATION_IDS.map((id) => lineNotation(id)).flatMap((notation) => {
    const drafts = draftsIn(notation);
    expect(drafts.length).toBeGreaterThan(0);
    const records = drafts.flatMap(({ text }) => checkText(text, notation, { profile }).records);
    return records.flatMap(({ findings }) =>
      findings.filter(({ severity }) => severity !== 'info').map(({ rule }) => rule),
    );
  });
  return [...new Set(rules)];
}

test.each([
  'Das @Amt$gBonn$bArchiv',
  '<<Das>> Amt $h Bonn $b Archiv',
  '$$a <<Das>> Amt $$g Bonn $$b Archiv',
  'Das @Amt (Bonn) $b Archiv',
  '110 $k <<Das>> Amt $h Bonn $b Archiv',
])('the typed name %s is read', (typed) => {
  expect(readTypedName(typed).map(({ code, value }) => code + value)).toEqual([
    'a\u0098Das\u009c Amt',
    'gBonn',
    'bArchiv',
  ]);
});

test.each([
  ['Deutschland. Auswärtiges Amt', 'aDeutschland', 'bAuswärtiges Amt'],
  ['USA. Army. Corps of Engineers', 'aUSA', 'bArmy', 'bCorps of Engineers'],
  ['Halle (Saale). Stadtrat', 'aHalle', 'gSaale', 'bStadtrat'],
  ['Urgewald e.V. Vorstand', 'aUrgewald e.V.', 'bVorstand'],
  ['Urgewald e.V. Geschäftsstelle', 'aUrgewald e.V.', 'bGeschäftsstelle'],
  ['Turnverein e.V. Bad Honnef', 'aTurnverein e.V. Bad Honnef'],
  ['Stadtarchiv (Halle (Saale))', 'aStadtarchiv', 'gHalle (Saale)'],
  ['St. Galler Kantonalbank. Archiv', 'aSt. Galler Kantonalbank', 'bArchiv'],
  ['1. FC Köln', 'a1. FC Köln'],
  ['Königl. Bibliothek', 'aKönigl. Bibliothek'],
  ['$aBonn. Bauamt', 'aBonn. Bauamt'],
])('the displayed name %s is read', (typed, ...parts) => {
  expect(readTypedName(typed).map(({ code, value }) => code + value)).toEqual(parts);
});

test('a dollar that starts no subfield stays in the name', () => {
  expect(readTypedName('100 Jahre US$ Fonds')).toEqual([{ code: 'a', value: '100 Jahre US$ Fonds' }]);
});

describe('split or no split', () => {
  const ask = (earlier, later, notation = pica3, underTerritory = false) =>
    adviseOnSplit({ earlier, later, underTerritory, followsReform: false }, notation);

  test('a split gives two records that point to each other', () => {
    expect(ask('Heimatmuseum Ulm', 'Stadtmuseum Ulm').drafts[0].text).toBe(
      '110 Heimatmuseum Ulm\n510 !...!Stadtmuseum Ulm$4nach\n\n110 Stadtmuseum Ulm\n510 !...!Heimatmuseum Ulm$4vorg',
    );
  });

  test('a new legal form or qualifier updates the access point; for other minor changes the choice is left open', () => {
    expect(ask('Glaswerk GmbH', 'Glaswerk AG').drafts[0].text).toBe('110 Glaswerk AG\n410 Glaswerk GmbH');
    expect(ask('Institut (Alt)', 'Institut (Neu)').drafts[0].text).toBe('110 Institut$gNeu\n410 Institut$gAlt');
    expect(ask('Glaswerk GmbH', 'Glaswerk AG').note).toContain('spätere Form');
    expect(ask('Verein zu Ulm', 'Verein in Ulm').note).toContain('Unser Rat');
  });

  test('the spelling met first stays preferred, unless a spelling reform replaces it', () => {
    const names = { earlier: 'Schiffahrtsamt Ulm', later: 'Schifffahrtsamt Ulm', underTerritory: false };
    const drafts = [false, true].map(
      (followsReform) => adviseOnSplit({ ...names, followsReform }, pica3).drafts[0].text,
    );
    expect(drafts).toEqual([
      '110 Schiffahrtsamt Ulm\n410 Schifffahrtsamt Ulm',
      '110 Schifffahrtsamt Ulm\n410 Schiffahrtsamt Ulm',
    ]);
  });

  test.each([
    ['Heimatmuseum Ulm', 'Stadtmuseum Ulm', 'split', 'fruehere-und-spaetere-namen', 1],
    ['Institut für Normung', 'Institute of Standards', 'split', 'sprachwechsel', 1],
    ['Kaiserliche Akademie$bKommission', 'Akademie$bKommission', 'split', 'ueberordnung-umbenannt', 1],
    ['Graphisches Kabinett', 'Grafisches Kabinett', 'no-split', 'geringfuegig-kein-split', 1],
    ['Kabinett', 'Kabinett', 'no-split', 'geringfuegig-kein-split', 1],
    ['Museum Ulm', 'Ulm Museum', 'undecided', 'im-zweifel-abweichend', 2],
  ])('%s, then %s: %s', (earlier, later, verdict, anchor, count) => {
    expect(ask(earlier, later)).toMatchObject({ verdict, anchor, drafts: { length: count } });
    expect(faults((notation) => ask(earlier, later, notation).drafts, 'rda')).toEqual([]);
  });

  test('only the person knows whether the superior is a territory', () => {
    expect(ask('Ulm$bBauamt', 'Ulm$bPlanungsamt', pica3, true).drafts[0].text).toContain('551 !...!Ulm$4adue');
    expect(ask('Ulm$bBauamt', 'Ulm$bPlanungsamt').drafts[0].text).toContain('510 !...!Ulm$4adue');
  });

  test('a year closes the earlier record, which may be pasted', () => {
    const earlier = '008 kim\n110 Sängerkreis Ulm\n548 1950$4datb';
    const advice = adviseOnSplit({ earlier, later: 'Stadtchor Ulm', year: '2024' }, lineNotation('alma'));
    expect(advice).toMatchObject({ verdict: 'split', isRecord: true });
    expect(advice.drafts[0].text).toMatch(
      /\$\$a 1950-2024 .*\n\n.*kim.*\n110 2# \$\$a Stadtchor Ulm\n.*\n548 ## \$\$a 2024- /,
    );
    expect(adviseOnSplit({ earlier, later: 'Stadtchor Ulm', year: '1900' }, pica3)).toMatchObject({
      drafts: [],
      problem: expect.stringContaining('1950'),
    });
  });

  test('a missing name gives no draft', () => {
    expect(ask('Verein', ' ')).toMatchObject({ drafts: [], reason: expect.stringContaining('spätere Name fehlt') });
  });
});

describe('independent or subordinate by K12', () => {
  const group = {
    name: 'Gruppe Bamberg im Frankenbund',
    superior: 'Frankenbund',
    superiorKind: 'body',
    rest: 'Gruppe Bamberg',
  };
  const noes = { containsSuperior: 'yes', subordination: 'no', function: 'no', insufficient: 'no' };
  const ask = (answers, notation = pica3) => adviseByK12({ ...group, ...answers }, notation);

  test('no word decides: it stays open until the person has judged', () => {
    expect(proposeRest(group.name, group.superior)).toBe('Gruppe Bamberg');
    for (const answers of [
      {},
      { containsSuperior: 'yes' },
      { ...noes, insufficient: undefined },
      { ...noes, rest: '' },
    ]) {
      expect(ask(answers)).toEqual({
        verdict: 'open',
        reason: expect.any(String),
        asks: expect.any(String),
        drafts: [],
      });
    }
  });

  test.each(['subordination', 'function', 'insufficient'])('a yes to %s is enough', (criterion) => {
    expect(ask({ containsSuperior: 'yes', [criterion]: 'yes' }).drafts[0].text).toBe(
      '110 Frankenbund$bGruppe Bamberg\n410 Gruppe Bamberg im Frankenbund\n510 !...!Frankenbund$4adue',
    );
  });

  test('in doubt the name stays whole and independent', () => {
    const advice = ask({ ...noes, function: 'doubt' });
    expect(advice).toMatchObject({ verdict: 'independent', anchor: 'im-zweifel-selbststaendig' });
    expect(advice.drafts[0].text).toMatch(/^110 Gruppe Bamberg im Frankenbund\n/);
  });

  test("K12's own examples under a territory come out as K12 has them", () => {
    const unit = { ...noes, containsSuperior: 'no', insufficient: 'yes', superiorKind: 'territory' };
    expect(ask({ ...unit, name: 'Staatsministerium', superior: 'Hessen' }).drafts[0].text).toBe(
      '110 Hessen$bStaatsministerium\n410 Staatsministerium$gHessen\n551 !...!Hessen$4adue',
    );
    expect(ask({ ...unit, name: 'Bibliothek', superior: 'Deutschland. Auswärtiges Amt' }).drafts[0].text).toBe(
      '110 Deutschland$bAuswärtiges Amt$bBibliothek\n410 Bibliothek$gDeutschland, Auswärtiges Amt\n510 !...!Deutschland$bAuswärtiges Amt$4adue',
    );
  });

  test.each([noes, { ...noes, function: 'yes' }])('the draft passes the checker', (answers) => {
    expect(faults((notation) => ask(answers, notation).drafts, 'gnd-2012')).toEqual([]);
  });
});

describe('independent or subordinate by the types of RDA', () => {
  const noes = { type1: 'no', type2: 'no', type3: 'no', type4: 'no', type5: 'no', type6: 'no', bodyType: 'none' };
  const ask = (name, superior, superiorKind, answers, notation = pica3) =>
    adviseByRda({ name, superior, superiorKind, rest: proposeRest(name, superior) ?? name, ...answers }, notation);

  test('a qualifier that repeats the superior does not follow it', () => {
    const { drafts } = ask('Bauamt (Bonn)', 'Bonn', 'territory', { bodyType: 'office' });
    expect(drafts[0].text).toBe('110 Bonn$bBauamt\n410 Bauamt$gBonn\n551 !...!Bonn$4adue');
  });

  test('one type is enough', () => {
    const advice = ask('Abteilung Wermelskirchen', 'Bergischer Geschichtsverein', 'body', { type1: 'yes' });
    expect(advice).toMatchObject({ verdict: 'subordinate', reason: expect.stringContaining('ein Typ genügt') });
    expect(advice.drafts[0].text).toMatch(/^110 Bergischer Geschichtsverein\$bAbteilung Wermelskirchen\n/);
  });

  test('a body is independent only once every type is ruled out', () => {
    const service = (answers) => ask('Geologischer Dienst Hessen', 'Hessen', 'territory', answers);
    expect(service({ ...noes, type4: undefined }).verdict).toBe('open');
    expect(service({ ...noes, bodyType: undefined }).verdict).toBe('open');
    expect(service({ ...noes, type2: 'doubt' })).toMatchObject({ verdict: 'unsettled', drafts: { length: 2 } });
    expect(service(noes).drafts[0].text).toBe(
      '110 Geologischer Dienst Hessen\n410 Hessen$bGeologischer Dienst\n551 !...!Hessen$4adue',
    );
  });

  test('a reply to a type that cannot occur under this superior does not count', () => {
    expect(ask('Landesamt Hessen', 'Hessen', 'territory', { ...noes, type6: 'yes' }).verdict).toBe('independent');
  });

  test('a government body under its own name is linked as a body, and type 6 does not apply to it', () => {
    const unit = (answers) => ask('Archiv', 'Geologischer Dienst Hessen', 'authority', { ...noes, ...answers });
    expect(unit({ type3: 'yes' }).drafts[0].text).toContain('510 !...!Geologischer Dienst Hessen$4adue');
    expect(unit({ type6: 'yes' }).verdict).toBe('independent');
  });

  test('a level in between is left out unless the unit could have a namesake', () => {
    const office = (hasNamesake, notation) =>
      ask('Amt für Umweltschutz', 'Solingen. Oberstadtdirektor', 'territory', { type2: 'yes', hasNamesake }, notation);
    expect(office(undefined).verdict).toBe('open');
    expect(office('yes').drafts[0].text).toMatch(/^110 Solingen\$bOberstadtdirektor\$bAmt/);
    expect(office('no').drafts[0].text.split('\n')).toEqual([
      '110 Solingen$bAmt für Umweltschutz',
      '410 Amt für Umweltschutz$gSolingen',
      '410 Solingen$bOberstadtdirektor$bAmt für Umweltschutz',
      '510 !...!Solingen$bOberstadtdirektor$4adue',
    ]);
    expect(faults((notation) => office('no', notation).drafts, 'rda')).toEqual([]);
  });

  test.each(['Amt für Umweltschutz der Stadt Solingen', 'Stadt Solingen, Amt für Umweltschutz'])(
    '%s is a city office',
    (name) => {
      expect(ask(name, 'Stadt Solingen', 'territory', { bodyType: 'office' }).drafts[0].text).toBe(
        `110 Solingen$bAmt für Umweltschutz\n410 ${name}\n551 !...!Solingen$4adue`,
      );
    },
  );

  test.each([{}, noes, { bodyType: '9' }, { type2: 'yes', hasNamesake: 'no' }])(
    'a committee stays under its parliament: %j',
    (answers) => {
      const committee = (superior) =>
        ask('Haushaltsausschuss des Deutschen Bundestages', superior, 'territory', answers);
      expect(committee('Deutschland. Deutscher Bundestag').drafts[0].text).toMatch(
        /^110 Deutschland\$bDeutscher Bundestag\$bHaushaltsausschuss\n/,
      );
      expect(committee('Deutschland')).toMatchObject({ verdict: 'open', asks: 'superior', drafts: [] });
    },
  );

  test.each([
    ['Committee on Finance', 'USA. Congress. Senate', 'USA$bCongress$bSenate$bCommittee on Finance'],
    ['Schulausschuss des Rates der Stadt Köln', 'Köln. Rat', 'Köln$bRat$bSchulausschuss'],
    ['Kommission zur Reform des Landtags', 'Bayern', 'Bayern$bKommission zur Reform des Landtags'],
  ])('%s stands under %s', (name, superior, preferred) => {
    const { drafts } = ask(name, superior, 'territory', { type2: 'yes', hasNamesake: 'no' });
    expect(drafts[0].text.split('\n')[0]).toBe(`110 ${preferred}`);
  });

  test('a mission loses the name of its state, and waits for its host', () => {
    const mission = (name, host) => ask(name, 'Österreich', 'territory', { bodyType: '13', host });
    expect(mission('Österreichische Botschaft in Berlin')).toMatchObject({ asks: 'host', drafts: [] });
    expect(mission('Österreichische Botschaft in Berlin', 'Deutschland').drafts[0].text).toMatch(
      /^110 Österreich\$bBotschaft\$gDeutschland\n410 Österreichische Botschaft in Berlin\n/,
    );
    expect(mission('Generalkonsulat der Republik Österreich in München').drafts[0].text).toMatch(
      /^110 Österreich\$bGeneralkonsulat\$gMünchen\n/,
    );
  });

  test('an embassy takes its host as the qualifier; a diocese is not settled', () => {
    const embassy = ask('Botschaft (Deutschland)', 'Österreich', 'territory', { bodyType: '13' });
    expect(embassy).toMatchObject({ anchor: 'botschaften', reason: expect.stringContaining('Gastland') });
    expect(embassy.drafts[0].text).toMatch(/^110 Österreich\$bBotschaft\$gDeutschland\n/);
    expect(ask('Erzdiözese Köln', 'Katholische Kirche', 'religious', { bodyType: '16' })).toMatchObject({
      verdict: 'unsettled',
      drafts: [],
    });
  });
});

describe('taking out a top organ', () => {
  const RECORD =
    '110 Sängerbund\n410 Sängerbund$bVorstand$4spio\n410 Vorstand$gSängerbund$4spio\n410 Sekretariat des Sängerbundes$4spio';
  const ask = (question, notation = pica3) =>
    adviseOnTopOrgan({ record: RECORD, unneeded: [], allAnswered: false, ...question }, notation);

  test('each organ gets one record, and the note names them', () => {
    const { organs, drafts } = ask({});
    expect(organs).toEqual(['Vorstand', 'Sekretariat']);
    expect(drafts[0].text).toMatch(
      /^110 Sängerbund\$bVorstand\n410 Vorstand\$gSängerbund\n510 !...!Sängerbund\$4adue\n\n110 Sängerbund\$bSekretariat\n/,
    );
    expect(drafts[1].text).toContain('Informationsorgane wie Vorstand und Sekretariat in der');
  });

  test.each(['Bundesvorstand des Deutschen Gewerkschaftsbundes', 'Deutscher Gewerkschaftsbund. Bundesvorstand'])(
    'the superior is taken out of %s',
    (variant) => {
      const { drafts } = ask({ record: `110 Deutscher Gewerkschaftsbund\n410 ${variant}$4spio` });
      expect(drafts[0].text).toMatch(/^110 Deutscher Gewerkschaftsbund\$bBundesvorstand\n/);
    },
  );

  test('the variants stay until all offices have answered', () => {
    expect(ask({}).drafts[1].text).toMatch(new RegExp(`^${RECORD.replaceAll('$', '\\$')}\n680 `));
    expect(faults((notation) => ask({}, notation).drafts, 'rda')).toEqual(['top-organ-variant']);
    expect(ask({ allAnswered: true }).drafts[1].text).toMatch(/^110 Sängerbund\n680 Bis zum[^\n]+$/);
    expect(faults((notation) => ask({ allAnswered: true }, notation).drafts, 'rda')).toEqual([]);
  });

  test('an organ that is not needed stays as it is', () => {
    const { drafts } = ask({ unneeded: ['Vorstand'], allAnswered: true });
    expect(drafts[0].text).not.toContain('Vorstand');
    expect(drafts[1].text).toContain('410 Sängerbund$bVorstand$4spio');
    expect(drafts[1].text).toContain('wie Sekretariat in der');
  });

  test('the link takes the number that the record gives, and the note is not added twice', () => {
    const alma = lineNotation('alma');
    const record = '035 ## $$a (DE-588)35077-1\n110 2# $$a Akademie\n410 2# $$a Akademie $$b Senat $$4 spio';
    const [organ, main] = ask({ record }, alma).drafts;
    expect(organ.text).toContain('$$4 adue $$0 (DE-588)35077-1');
    expect(ask({ record: main.text }, alma)).toMatchObject({
      drafts: [organ, main],
      notes: [expect.stringContaining('schon')],
    });
  });

  test.each(['410 Speyer$bStadtrat', '451 Speyer$xStadtrat', '451 Stadtrat$gSpeyer'])(
    "a territory's organ in %s is coded and linked as one",
    (variant) => {
      expect(ask({ record: `005 Tg1\n151 Speyer\n${variant}$4spio` }).drafts[0].text).toBe(
        '008 kio\n110 Speyer$bStadtrat\n410 Stadtrat$gSpeyer\n551 !...!Speyer$4adue',
      );
    },
  );

  test.each([
    ['', 'genau einen Datensatz'],
    [`${RECORD}\n\n${RECORD}`, 'genau einen Datensatz'],
    ['410 Vorstand$4spio', 'bevorzugte Name fehlt'],
    ['110 Sängerbund', 'spio'],
  ])('%j gives no draft', (record, problem) => {
    expect(ask({ record })).toMatchObject({ drafts: [], problem: expect.stringContaining(problem) });
  });
});

test('the split aid keeps the brackets in the name of a territory', () => {
  const names = { earlier: 'Halle (Saale). Bauamt', later: 'Halle (Saale). Amt für Stadtentwicklung' };
  const { drafts } = adviseOnSplit({ ...names, underTerritory: true }, lineNotation('pica3'));
  expect(drafts[0].text).toContain('110 Halle (Saale)$bAmt für Stadtentwicklung\n');
});
