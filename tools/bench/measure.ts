import { execFileSync, spawnSync } from 'node:child_process';

/**
 * The Node that called npm, which is the one an installed command runs on, and the build's own, which runs the
 * scripts. Each by its version.
 */
export function nodes(): Map<string, string> {
  const paths = [process.env.npm_node_execpath ?? process.execPath, process.execPath];
  return new Map(paths.map((path) => [execFileSync(path, ['--version'], { encoding: 'utf8' }).trim(), path]));
}

export interface Usage {
  /** User and system time of all threads, start-up included. */
  seconds: number;
  megabytes: number;
}

/** Runs a script in a process of its own, and makes sure that its last word is the expected number of records. */
export function measure(node: string, args: readonly string[], records: number): Usage {
  const probe = new URL('usage-probe.mjs', import.meta.url).href;
  const { output, status } = spawnSync(node, ['--import', probe, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const summary = output[2] ?? '';
  const counts = [...summary.replaceAll('.', '').matchAll(/(\d+) (?:records|Datens|übersprungen)/g)];
  const read = counts.reduce((sum, [, count]) => sum + Number(count), 0);
  if ((status !== 0 && status !== 1) || read !== records)
    throw new Error(`${args.join(' ')} read ${read} of ${records} records:\n${summary}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(output[3] ?? '');
  return { seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: (usage.maxRSS * 1024) / 1e6 };
}

const NOT_FOUND = 127;

/** User and system time of a program that is not Node's, as the shell counts it. Nothing, if it is not installed. */
export function cpuSecondsOf(program: string, args: readonly string[]): number | undefined {
  const { stderr, status, error } = spawnSync('bash', ['-c', 'time "$@"', 'bash', program, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, LC_ALL: 'C', TIMEFORMAT: '%U %S' },
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error || status === NOT_FOUND) return undefined;
  if (status !== 0) throw new Error(`${program} failed:\n${stderr}`);
  const [user, system] = stderr.trim().split(/\s/).slice(-2);
  return Number(user) + Number(system);
}
