// `gnd-regeln check` with all rules, beside marcjs, which only parses, and the validator marcvalidate.
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convert } from '../../rules-core/index.ts';
import { RECORD_END } from '../../rules-core/notations/exports/delimited.ts';
import { XML_FRAME } from '../../rules-core/notations/xml/write.ts';
import { cpuSecondsOf, measure, nodes, type Usage } from './measure.ts';
import { median, printTable, printTarget, type Section } from './section.ts';

const ISO_RECORDS = Number(process.env.BENCH_RECORDS ?? 200_000);
const XML_RECORDS = ISO_RECORDS / 2;
const LEAST_SPEED = 0.6;
const MOST_MEGABYTES = 200;
const RUNS = Number(process.env.BENCH_RUNS ?? 3);
const CHECK = ['lib/src/cli/main.js', 'check', '--format', 'json'];
const MARCJS = 'tools/bench/marcjs-parse.mjs';

interface Input {
  file: string;
  records: number;
}

interface Job extends Input {
  label: string;
  args: string[];
  runs: Usage[];
}

function writeRepeated(file: string, body: string, times: number, { head = '', tail = '' } = {}): string {
  const bytes = Buffer.from(body);
  writeFileSync(file, head);
  for (let copy = 0; copy < times; copy += 1) appendFileSync(file, bytes);
  appendFileSync(file, tail);
  return file;
}

type Inputs = Record<'iso' | 'tenth' | 'xml' | 'pica', Input>;

function prepare(sample: string, folder: string): Inputs {
  const iso = readFileSync(sample, 'utf8').replace(new RegExp(`${RECORD_END}[\r\n]+`, 'g'), RECORD_END);
  const count = iso.split(RECORD_END).length - 1;
  if (count === 0) throw new Error(`${sample} is not ISO 2709.`);
  const repeated = (name: string, body: string, least: number, frame = {}): Input => {
    const times = Math.ceil(least / count);
    return { file: writeRepeated(join(folder, name), body, times, frame), records: count * times };
  };
  const xml = convert(iso, 'marcxml').text.slice(XML_FRAME.head.length, -XML_FRAME.tail.length);
  return {
    iso: repeated('whole.mrc', iso, ISO_RECORDS),
    tenth: repeated('tenth.mrc', iso, ISO_RECORDS / 10),
    xml: repeated('whole.xml', `${xml}\n`, XML_RECORDS, XML_FRAME),
    pica: repeated('tenth.pica', `${convert(iso, 'pica-plus').text}\n\n`, ISO_RECORDS / 10),
  };
}

type Jobs = Record<keyof Inputs | 'isoPeer' | 'xmlPeer', Job>;

function jobsFor({ iso, tenth, xml, pica }: Inputs): Jobs {
  const job = (label: string, args: string[], input: Input): Job => ({ label, args, ...input, runs: [] });
  return {
    iso: job('check, ISO 2709', CHECK, iso),
    isoPeer: job('marcjs parses ISO 2709', [MARCJS, 'Iso2709'], iso),
    xml: job('check, MARCXML', CHECK, xml),
    xmlPeer: job('marcjs parses MARCXML', [MARCJS, 'Marcxml'], xml),
    tenth: job('check, a tenth of the ISO 2709', CHECK, tenth),
    pica: job('check, PICA+', CHECK, pica),
  };
}

const seconds = ({ runs }: Job): number => median(runs.map((run) => run.seconds));
const megabytes = ({ runs }: Job): number => Math.max(...runs.map((run) => run.megabytes));
const whole = (number: number): string => Math.round(number).toLocaleString('en');

function compare(form: string, check: Job, peer: Job): boolean[] {
  const speed = seconds(peer) / seconds(check);
  const peak = megabytes(check);
  return [
    printTarget(`${form}: at least ${LEAST_SPEED} times the speed of marcjs`, speed.toFixed(2), speed >= LEAST_SPEED),
    printTarget(`${form}: at most ${MOST_MEGABYTES} MB`, `${whole(peak)} MB`, peak <= MOST_MEGABYTES),
  ];
}

/** It does not depend on Node, so it runs once for all versions. Nothing, where it is not installed. */
function validatorSeconds({ file }: Input): number | undefined {
  const runs = Array.from({ length: RUNS }, () => cpuSecondsOf('marcvalidate', [file]));
  return runs.every((run) => run !== undefined) ? median(runs) : undefined;
}

function printValidator(check: Job, validator: number | undefined): void {
  if (validator === undefined) {
    console.log('marcvalidate is not installed (Debian: libmarc-schema-perl), and is left out.');
    return;
  }
  const peer = `marcvalidate needs ${validator.toFixed(2)} CPU s for ${whole(check.records)} records`;
  console.log(`${peer}; check needs ${(seconds(check) / validator).toFixed(2)} times that.`);
}

function report(jobs: Jobs, validator: number | undefined): boolean {
  printTable([
    ['', 'records', 'file MB', 'CPU s', 'records/CPU s', 'peak MB'],
    ...Object.values(jobs).map((job) => [
      job.label,
      whole(job.records),
      whole(statSync(job.file).size / 1e6),
      seconds(job).toFixed(2),
      whole(job.records / seconds(job)),
      whole(megabytes(job)),
    ]),
  ]);
  printValidator(jobs.tenth, validator);
  const growth = seconds(jobs.iso) / seconds(jobs.tenth);
  return [
    ...compare('ISO 2709', jobs.iso, jobs.isoPeer),
    ...compare('MARCXML', jobs.xml, jobs.xmlPeer),
    printTarget('10 times the input in at most 11 times the time', `${growth.toFixed(1)} times`, growth <= 11),
  ].every(Boolean);
}

export const benchCommand: Section = async ({ sample }) => {
  if (!existsSync(sample)) {
    console.error(
      `There is no sample at ${sample}. Name an ISO 2709 file of GND records: npm run bench -- command FILE`,
    );
    return false;
  }
  const folder = mkdtempSync(join(tmpdir(), 'gnd-regeln-bench-'));
  try {
    const inputs = prepare(sample, folder);
    const validator = validatorSeconds(inputs.tenth);
    const met = [...nodes()].map(([version, node]) => {
      console.log(`\nThe command on Node ${version}: median CPU time and highest memory of ${RUNS} runs\n`);
      const jobs = jobsFor(inputs);
      // In turns, so that a change in the machine's load hits all alike.
      for (let run = 0; run < RUNS; run += 1)
        for (const job of Object.values(jobs)) job.runs.push(measure(node, [...job.args, job.file], job.records));
      return report(jobs, validator);
    });
    return met.every(Boolean);
  } finally {
    rmSync(folder, { recursive: true });
  }
};
