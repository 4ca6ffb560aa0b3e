import { testRule } from '../testing/rule-tester.ts';
import { lifeSpan } from './life-span.ts';

testRule(lifeSpan, {
  passes: [
    '110 Chor\n510 !...!Neu$4nach\n548 1950$b2000$4datb',
    '110 Chor\n510 !...!Neu$4nach',
    '110 Chor\n548 1948$b2006$4datb\n548 2006$4datb\n551 !...!Ulm$4orta$Z1948-2010',
    '110 Chor\n510 !...!Alt$4vorg$Z1800-1850\n548 01.07.1950$4datb\n551 !...!Ulm$4orta$Z-1950\n551 !...!Bonn$4orta$ZSitz ab 1800',
    '110 Chor\n548 19XX$4datb\n551 !...!Ulm$4orta$Z1901-',
  ],
  fails: [
    { text: '110 Chor\n510 !...!Neu$4nach\n548 1950$4datb', severity: 'info', says: '„Neu“', alone: true },
    { text: '110 Chor\n548 1950$4datb\n551 !...!Ulm$4orta$Z1800-1850', marks: '1800-1850', alone: true },
    { text: '110 Chor\n548 1950$b1960$4datb\n551 !...!Ulm$4orta$Zab 1970', says: 'außerhalb' },
    { text: '110 Chor\n548 1950$b1960$4datb\n548 1980$4datb\n551 !...!Ulm$4orta$Z1970', says: 'außerhalb' },
    { text: '110 Chor\n548 1950$4datb\n551 !...!Ulm$4orta$Z1900-1970', severity: 'info', says: 'hinaus' },
    { text: '110 Chor\n548 1950$b1960$4datb\n548 1970$b1980$4datw', says: 'außerhalb' },
    { text: '110 Chor\n548 1950$4datb\n548 1960$4datb', severity: 'info', says: 'überschneidet' },
  ],
});
