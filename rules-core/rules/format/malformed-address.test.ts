import { testRule } from '../testing/rule-tester.ts';
import { malformedAddress } from './malformed-address.ts';

const source = (address) => `110 Verein\n670 Homepage$u${address}`;

testRule(malformedAddress, {
  passes: [
    'https://example.org',
    'HTTP://example.org/a',
    'ftp://example.org:21',
    'https://example.org?a=1',
    'https://example.org/web/http://example.org/A_(B)',
  ].map(source),
  fails: [
    { text: source('http://https://example.org'), fixed: source('https://example.org'), safe: false },
    { text: source('https://example .org'), says: 'Leerzeichen', fixed: false },
    { text: source('www.example.org/ueber'), fixed: source('https://www.example.org/ueber'), safe: false },
    { text: source('http:/example.org'), fixed: source('http://example.org'), safe: false },
    { text: source('htps://example.org'), fixed: source('https://example.org'), safe: false },
    { text: source('https://example.org/a,'), fixed: source('https://example.org/a'), safe: false },
    { text: source('Stand 2020'), fixed: false },
    { text: source('https://'), fixed: false },
    ...['example', 'www..example.org', 'example,org', 'example.orghttps://example.org', 'example.org/ Stand'].map(
      (rest) => ({ text: source(`https://${rest}`), says: 'Tippfehler', fixed: false }),
    ),
  ],
});
