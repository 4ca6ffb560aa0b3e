import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

/** The Node that called npm. Scripts run on a newer one, but the package has to work on the user's. */
export const USER_NODE = process.env.npm_node_execpath ?? process.execPath;
export const COMMAND = resolve('lib/src/cli/main.js');

export function runCommand(args, options = {}) {
  return spawnSync(USER_NODE, [COMMAND, ...args], { encoding: 'utf8', maxBuffer: 1e8, ...options });
}

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** An empty folder that is removed after the tests of the file. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'gnd-regeln-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
