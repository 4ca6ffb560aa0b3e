import { expect, test } from 'vitest';
import { readLookupService } from './lookup-service.ts';
import { securityPolicy } from './security-policy.ts';

test('the policy allows the one service, or none', () => {
  const other = readLookupService({ GND_SRU_URL: 'http://127.0.0.1:8000/sru?token=1' });
  expect(other.name).toBe('127.0.0.1 (statt der DNB)');
  expect(securityPolicy(other.url)).toContain("connect-src 'self' http://127.0.0.1:8000;");
  expect(readLookupService({}).name).toBe('der DNB');
  expect(securityPolicy(readLookupService({ GND_SRU_URL: '' }).url)).not.toMatch(/http|connect-src/);
});

test.each(['services.example', 'ftp://a.example/', 'https://me:secret@a.example/', 'https://a.example;b/'])(
  '%s is refused by name',
  (setting) => expect(() => readLookupService({ GND_SRU_URL: setting })).toThrow('GND_SRU_URL'),
);
