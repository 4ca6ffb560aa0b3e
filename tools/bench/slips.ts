// How many everyday slips get a finding on their line, in real records.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { convert } from '../../rules-core/index.ts';
import { tryFreshSlips } from './fresh-slips.ts';
import { printTable, printTarget, type Section } from './section.ts';
import { seedSlips, type Tally, totalOf } from './seed-slips.ts';
import { SLIPS, type Typed } from './slip-kinds.ts';

const TRIES = 50;
const TARGET = 0.95;
/** Further whole records, used where they lie beside the sample. */
const MORE_RECORDS = ['hbz-2024-rebuilt.mrc', 'winibw-2012.pica3.txt'];

function share(tallies: readonly Tally[]): string {
  const { tried, found } = totalOf(tallies);
  return `${found}/${tried}`;
}

function printFreshSlips(): void {
  const tried = tryFreshSlips();
  const missed = tried.filter(({ findings }) => findings.length === 0);
  const onLine = tried.filter(({ isOnItsLine }) => isOnItsLine).length;
  console.log(
    `\nOf ${tried.length} further slips, ${tried.length - missed.length} are found today, ${onLine} on their line`,
  );
  for (const { kind, wrong } of missed) console.log(`  not found: ${kind}: ${wrong}`);
}

export const benchSlips: Section = async ({ sample }) => {
  printFreshSlips();
  const files = [...new Set([sample, ...MORE_RECORDS.map((name) => join(dirname(sample), name))])].filter(existsSync);
  const recordsIn = (notation: Typed): string[] =>
    files.flatMap((file) => convert(readFileSync(file, 'utf8'), notation).text.split('\n\n'));
  const records = { pica3: recordsIn('pica3'), alma: recordsIn('alma') };
  const tallies = seedSlips(records, TRIES);
  console.log(`\nSlips found on their line, in ${records.pica3.length} records`);
  const of = (kind: string, notation: Typed): string =>
    share(tallies.filter((tally) => tally.kind === kind && tally.notation === notation));
  printTable([['', 'PICA3', 'Alma'], ...Object.keys(SLIPS).map((kind) => [kind, of(kind, 'pica3'), of(kind, 'alma')])]);
  const { tried, found } = totalOf(tallies);
  const measured = `${((100 * found) / tried).toFixed(1)}% (${share(tallies)})`;
  return printTarget(`${TARGET * 100}% of the slips are found`, measured, found >= TARGET * tried);
};
