import { readFileSync } from 'node:fs';
import { strFromU8 } from 'fflate';
import { SaxesParser } from 'saxes';
import { Scorm12API } from 'scorm-again/scorm12';
import { expect, test, vi } from 'vitest';
import { useFakeStorage } from '../../storage/testing/fake-storage.ts';
import { advance, startRun } from '../player/run.ts';
import { findApi } from './api.ts';
import { openSession } from './lms.ts';
import { packageFiles } from './package-files.ts';

useFakeStorage();

const exercise = { kind: 'exercise', exercise: { id: 'a-b', start: '' } };
const two = [exercise, exercise];
const setOnline = (onLine) => vi.stubGlobal('navigator', { onLine });
const typed = (at, text) => ({ kind: 'answer', at, answer: { answer: { text, notation: 'pica3' } } });

/** Like Moodle, it says "true" to any commit, and offers each change to its `server` only once. */
function platform(server = {}, student = 'a') {
  const values = { 'cmi.core.student_id': student, 'cmi.interactions._children': 'id', ...server };
  let changes = {};
  const count = () => Object.keys(values).filter((name) => name.endsWith('.id')).length;
  const api = {
    server,
    refuses: /^$/,
    isCutOff: false,
    LMSInitialize: () => 'true',
    LMSFinish: () => api.LMSCommit(),
    LMSGetValue: (name) => (name.endsWith('_count') ? count() : values[name]),
    LMSSetValue(name, value) {
      if (api.refuses.test(name)) return 'false';
      if (values[name] !== value) changes[name] = value;
      values[name] = value;
      return 'true';
    },
    LMSCommit() {
      if (navigator.onLine !== false && !api.isCutOff) Object.assign(server, changes);
      changes = {};
      return 'true';
    },
  };
  return api;
}

function begin(contents, api = new Scorm12API({ logLevel: 5 }), address = '/paket/') {
  const session = openSession(api, { steps: contents.map((_, at) => ({ address: `${at}` })) }, contents, address);
  let run = session.start;
  function send(...events) {
    for (const event of events) {
      run = advance(run, event);
      session.keep(run, event);
    }
  }
  return { api, session, send };
}

const scoreOf = ({ server }) => server['cmi.core.score.raw'];
const responsesOf = ({ server }) => Object.keys(server).flatMap((name) => (/_response/.test(name) ? server[name] : []));

test('status and score follow the run, and do not go back when the trainee starts over', () => {
  const { api, session, send } = begin([exercise, exercise, exercise]);
  const reported = () => [api.cmi.core.lesson_status, api.cmi.core.score.raw];
  expect(reported()).toEqual(['incomplete', '0']);
  send({ kind: 'passed', at: 0 }, { kind: 'go', to: 1 });
  expect(reported()).toEqual(['incomplete', '33']);
  send({ kind: 'go', to: 2 });
  expect(reported()).toEqual(['completed', '33']);
  session.keep(startRun(3));
  expect(reported()).toEqual(['completed', '33']);
});

test('a course without exercises reports no score until it is finished, and then the full one', () => {
  const { api, send } = begin([{ kind: 'note' }, { kind: 'note' }]);
  expect([api.cmi.core.lesson_status, api.cmi.core.score.raw]).toEqual(['incomplete', '']);
  send({ kind: 'go', to: 1 });
  expect([api.cmi.core.lesson_status, api.cmi.core.score.raw]).toEqual(['completed', '100']);
});

test('a refused commit warns until one is taken, and a refused start gives no session', () => {
  const { api, session, send } = begin(two);
  vi.spyOn(api, 'LMSCommit').mockReturnValueOnce('false');
  send({ kind: 'passed', at: 0 });
  expect(session.warning()).toContain('noch nicht bei der Lernplattform');
  session.retry();
  expect(session.warning()).toBeUndefined();
  expect(openSession({ LMSInitialize: () => 'false' }, { steps: [] }, [])).toBeUndefined();
});

test.each([/./, /score/, /student_response/])('what is refused (%s) is sent again, each answer once', (refuses) => {
  const { api, session, send } = begin(two, platform());
  api.refuses = refuses;
  send(typed(0, 'x'), { kind: 'failed', at: 0 }, typed(0, '110 A\n410 B\n'), { kind: 'passed', at: 0 });
  session.retry();
  api.refuses = /^$/;
  session.retry();
  expect([scoreOf(api), responsesOf(api), session.warning()]).toEqual(['50', ['x', '110 A | 410 B'], undefined]);
});

test('a long answer is cut to what SCORM allows, between two characters', () => {
  const { api, send } = begin(two, platform());
  send(typed(0, `x${'𝔄'.repeat(200)}`), { kind: 'failed', at: 0 });
  expect(responsesOf(api)).toEqual([`x${'𝔄'.repeat(126)}…`]);
});

test('what was done offline arrives with the next start, for that trainee and that activity alone', () => {
  const { api, session, send } = begin(two, platform());
  setOnline(false);
  send(typed(0, '110 A'), { kind: 'passed', at: 0 }, { kind: 'go', to: 1 });
  session.finish();
  setOnline(true);
  expect(scoreOf(api)).toBe('0');
  expect(scoreOf(begin(two, platform({}, 'b')).api)).toBe('0');
  expect(scoreOf(begin(two, platform(), '/anderes/').api)).toBe('0');
  expect(begin(two, platform(api.server)).session.start.position).toBe(1);
  expect([scoreOf(api), responsesOf(api), api.server['cmi.core.lesson_status']]).toEqual([
    '50',
    ['110 A'],
    'completed',
  ]);
});

test('a score that was lost unnoticed arrives with the next start, but a new attempt starts afresh', () => {
  const { api, send } = begin(two, platform());
  api.isCutOff = true;
  send({ kind: 'passed', at: 0 });
  expect(scoreOf(api)).toBe('0');
  expect(scoreOf(begin(two, platform(api.server)).api)).toBe('50');
  expect(scoreOf(begin(two, platform()).api)).toBe('0');
});

test('an unsent report of version 1 is delivered', () => {
  const { key, value } = JSON.parse(readFileSync('tests/fixtures/course-report-v1.json', 'utf8'));
  localStorage.setItem(key, JSON.stringify(value));
  const { api, session } = begin(two, platform());
  expect([scoreOf(api), responsesOf(api), session.start.marks]).toEqual(['50', ['110 Chor'], ['solved', 'seen']]);
});

test('the platform is found beyond a foreign frame and through the opener', () => {
  const top = (window) => Object.assign(window, { parent: window });
  const API = { LMSInitialize() {} };
  const foreign = {
    parent: top({ API }),
    get API() {
      throw new Error('SecurityError');
    },
  };
  expect(findApi({ parent: foreign })).toBe(API);
  expect(findApi({ parent: top({ opener: { parent: top({ API }) } }) })).toBe(API);
  expect(findApi(top({}))).toBeUndefined();
});

test('the manifest is well-formed with any title, and lists every file', () => {
  const course = { title: 'A & <b>"B"</b>\u0001]]>', steps: [] };
  const { 'imsmanifest.xml': manifest, ...files } = packageFiles({ course }, { 'player.js': new Uint8Array() });
  const [texts, listed] = [[], []];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('text', (text) => texts.push(text));
  parser.on('opentag', ({ name, attributes }) => name === 'file' && listed.push(attributes.href.value));
  parser.write(strFromU8(manifest)).close();
  expect(texts).toContain('A & <b>"B"</b> ]]>');
  expect(listed).toEqual(Object.keys(files));
});
