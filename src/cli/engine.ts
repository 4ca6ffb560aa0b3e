import { setFlagsFromString } from 'node:v8';

const FLAGS: readonly string[] = [
  // With the defaults, a quarter of the CPU time for a large file goes to compiling.
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-turbo-loop-peeling',
  '--turbo-force-mid-tier-regalloc',
  // Every rule runs for every record, so there is no point in waiting to see what is hot.
  '--interrupt-budget=15000',
  '--always-sparkplug',
  // A block's records all die young: collecting them needs a large nursery, and no further threads.
  '--semi-space-growth-factor=16',
  '--no-allocation-site-pretenuring',
  '--no-parallel-scavenge',
];

/** Only on the Node for which the flags were measured, since V8 complains of a flag that it no longer has. */
export function tuneEngine(): void {
  if (process.versions.node.startsWith('20.')) for (const flag of FLAGS) setFlagsFromString(flag);
}
