import { setFlagsFromString } from 'node:v8';

const FLAGS: readonly string[] = [
  // With the defaults, a quarter of the CPU time for a large file goes to compiling.
  '--max-inlined-bytecode-size-cumulative=150',
  '--no-turbo-loop-peeling',
  // A block's records all die young: collecting them needs a large nursery, and no further threads.
  '--semi-space-growth-factor=16',
  '--no-allocation-site-pretenuring',
  '--no-parallel-scavenge',
];

/** Only on the Node for which the flags were measured, since V8 complains of a flag that it no longer has. */
export function tuneEngine(): void {
  if (process.versions.node.startsWith('20.')) for (const flag of FLAGS) setFlagsFromString(flag);
}
