#!/usr/bin/env node
import { createRequire } from 'node:module';
import { EXIT, type ExitCode, UsageError } from './call.ts';
import { check } from './check.ts';
import { convert } from './convert.ts';
import { fix } from './fix.ts';
import { HELP } from './help.ts';
import { serve } from './serve.ts';
import { OutputClosed, print, reasonOf, tell } from './terminal.ts';

type Command = (args: string[]) => Promise<ExitCode>;

const COMMANDS: ReadonlyMap<string, Command> = new Map(Object.entries({ serve, check, fix, convert }));

async function run(args: string[]): Promise<ExitCode> {
  const [name, ...rest] = args;
  const options = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined);
  if (name === 'help' || options.includes('--help') || options.includes('-h')) {
    await print(HELP);
    return EXIT.ok;
  }
  if (options.includes('--version') || options.includes('-v')) {
    await print(`${createRequire(import.meta.url)('gnd-regeln/package.json').version}\n`);
    return EXIT.ok;
  }
  const command = COMMANDS.get(name ?? '');
  const fault = name === undefined ? 'Der Befehl fehlt' : `Unbekannter Befehl „${name}“`;
  if (!command) throw new UsageError(`${fault}. Möglich sind: ${[...COMMANDS.keys()].join(', ')}.`);
  return command(rest);
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof OutputClosed)) {
    process.exitCode = EXIT.unusable;
    tell(`gnd-regeln: ${reasonOf(error)}`);
    if (error instanceof UsageError) tell('Hilfe erhalten Sie mit „gnd-regeln --help“.');
  }
}
