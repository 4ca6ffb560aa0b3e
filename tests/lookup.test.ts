// The service's address is answered inside the browser, which can resolve no other host than this one.
import { expect, test } from 'vitest';
import {
  CHOIR,
  DIAGNOSTIC,
  LEAGUE,
  OLD_CHOIR,
  REDIRECTED,
  sruAnswer,
  TOWN,
  UNKNOWN,
} from '../rules-core/testing/sru.ts';
import { useSite } from './support/site.ts';
import { answerService } from './support/sru.ts';

const site = useSite();
const editorOf = (page) => page.locator('#editor [data-record] [contenteditable]');
const textOf = (page) => editorOf(page).innerText();
const lookup = (page, name) => page.locator('[data-lookup]').filter({ hasText: name });

async function workbenchWith(text) {
  const page = await site.newPage();
  const service = await answerService(page);
  await page.goto(site.url('/werkbank/'));
  await editorOf(page).click();
  await page.locator('#editor .cm-content').waitFor();
  await page.keyboard.insertText(text);
  return { page, service };
}

test('a pasted address loads its record on one press, and its links are checked on another', async () => {
  const { page, service } = await workbenchWith(`https://d-nb.info/gnd/${CHOIR.gnd}`);
  await lookup(page, 'von der DNB laden').waitFor();
  expect(service.requests).toEqual([]);
  await lookup(page, 'von der DNB laden').dblclick();
  await expect.poll(() => textOf(page)).toContain(`551 !${TOWN.idn}!Mühltal$4orta`);
  expect(service.queries()).toEqual([`nid=${CHOIR.gnd}`]);
  expect(Object.keys(service.requests[0].headers())).not.toContain('referer');

  await lookup(page, 'Verknüpfungen prüfen').click();
  await page.getByText('3 Verknüpfungen geprüft, 1 Befund.').waitFor();
  const finding = await page.locator('[data-rule="chain-reciprocal"]').innerText();
  expect(finding).toContain(`(GND ${OLD_CHOIR.gnd}) verweist nicht zurück`);
  expect(await page.locator('[data-verdict]').getAttribute('data-verdict')).toBe('warning');
  expect(service.queries().at(-1)).toBe([LEAGUE, OLD_CHOIR, TOWN].map(({ idn }) => `idn=${idn}`).join(' or '));
  expect(await page.locator('[data-picture="tree"]').innerText()).toContain(LEAGUE.name);
  expect(await page.locator('[data-picture="timeline"]').innerText()).toContain('1890–1950');

  await page.getByRole('button', { name: 'Entwurf', exact: true }).click();
  await expect.poll(() => textOf(page)).toContain(CHOIR.gnd);
  expect(service.requests).toHaveLength(2);
});

test('the search catches a wrong check digit, and leads a redirected number to its target', async () => {
  const page = await site.newPage();
  const service = await answerService(page);
  await page.goto(site.url('/suche/'));
  const field = page.locator('main').getByRole('searchbox');
  await field.fill('4018118-3');
  await page.getByText('Die Prüfziffer am Ende passt nicht').waitFor();
  await field.fill(REDIRECTED.gnd);
  await page.getByRole('link', { name: `${REDIRECTED.gnd} in der Werkbank öffnen` }).click();
  await lookup(page, 'von der DNB laden').waitFor();
  expect(service.requests).toEqual([]);
  await lookup(page, 'von der DNB laden').click();
  await expect.poll(() => textOf(page)).toContain(`110 ${LEAGUE.name}`);
  await page.getByText(`${REDIRECTED.gnd} ist auf ${LEAGUE.gnd} umgelenkt`).waitFor();
});

test('a link without a number is searched by its name alone, and written from the chosen hit', async () => {
  const { page, service } = await workbenchWith('005 Tb1\n110 Geheimer Verein\n510 !...!Turnverein$4adue');
  await page.locator('[data-rule="link-placeholder"] [data-lookup]').waitFor();
  expect(await page.locator('[data-lookup]').count()).toBe(1);
  await lookup(page, '„Turnverein“ bei der DNB suchen').click();
  await page.getByText('10 von 12 Treffern; es gibt 2 weitere.').waitFor();
  await lookup(page, 'Weitere Treffer').click();
  await page.getByRole('button', { name: 'Verknüpfen: Turnverein Nr. 12' }).click();
  await expect.poll(() => textOf(page)).toMatch(/510 !\d+X?!Turnverein Nr\. 12\$4adue/);
  expect(new Set(service.queries())).toEqual(new Set(['WOE="Turnverein" and BBG=Tb*']));
});

test('each failure says what happened, keeps the text and offers the MARCXML', async () => {
  const { page, service } = await workbenchWith(CHOIR.gnd);
  const failures = [
    ['HTTP 403', (route) => service.send(route, '', 403)],
    ['kam nicht durch', (route) => route.abort('blockedbyclient')],
    ['Unsupported <b>index', (route) => service.send(route, DIAGNOSTIC)],
    ['war leer', (route) => service.send(route, '')],
    ['größer als 5 MB', (route) => service.send(route, ' '.repeat(5_100_000))],
    ['kam kein Datensatz', (route) => service.send(route, sruAnswer(`http://127.0.0.1/?query=nid%3D${UNKNOWN.gnd}`))],
    ['noch keine Antwort', () => page.clock.fastForward(15_000)],
  ];
  await page.clock.install();
  for (const [words, answer] of failures) {
    service.answer = answer;
    await lookup(page, 'laden').click();
    const alert = page.getByRole('alert').filter({ hasText: words });
    expect(await alert.getByRole('link').getAttribute('href')).toBe(`https://d-nb.info/gnd/${CHOIR.gnd}/about/marcxml`);
    expect((await textOf(page)).trim()).toBe(CHOIR.gnd);
  }
});

test('an answer that comes after the reader has typed on is dropped, and a failed search leads to lobid', async () => {
  const { page, service } = await workbenchWith(CHOIR.gnd);
  service.answer = () => {};
  const asked = page.waitForEvent('request', (request) => request.url().includes('query='));
  await lookup(page, 'laden').click();
  const request = await asked;
  const dropped = page.waitForEvent('requestfailed', (failed) => failed === request);
  await editorOf(page).fill('551 !...!Sankt "Gallen" OR x$4orta');
  await dropped;

  service.answer = (route) => service.send(route, '', 503);
  await lookup(page, 'bei der DNB suchen').click();
  const lobid = await page.getByRole('link', { name: 'Dieselbe Suche bei lobid' }).getAttribute('href');
  expect(new URL(lobid).searchParams.get('q')).toBe('"Sankt" "Gallen" "OR" "x"');
  expect(await page.locator('.sheet-tab').count()).toBe(1);
});
