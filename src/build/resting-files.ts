import { minifySync, normalizePath, type Plugin, type Rolldown } from 'vite';

// A page at rest would load a dozen small files, and each would be compressed on its own. These go into one.

/** The shell's styles, and those of the examples, which nearly every page shows. */
const STYLES = /\/(?:src\/(?:styles|search)|components\/(?:editor|example|explain|findings|fixed-record))\/.+\.css$/;
/** What the shell's script and the loaders of the live parts share. */
const SCRIPTS = /preload-helper|\/components\/(?:site\/clipboard|(?:wake|search)\/wake|storage\/notation-choice)\.ts$/;

function oneFile(name: string, pattern: RegExp): { rolldownOptions: Rolldown.RolldownOptions } {
  const test = (id: string): boolean => pattern.test(normalizePath(id));
  return { rolldownOptions: { output: { codeSplitting: { groups: [{ name, test }] } } } };
}

export function restingFiles(): Plugin {
  return {
    name: 'resting-files',
    configEnvironment: (name) => ({ build: name === 'client' ? oneFile('shell', SCRIPTS) : oneFile('site', STYLES) }),
    // Vite copies a script that is imported by its address, comments and all.
    generateBundle(_, bundle): void {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || !/-boot\.[^/]+\.js$/.test(file.fileName)) continue;
        file.source = minifySync(file.fileName, Buffer.from(file.source).toString()).code;
      }
    },
  };
}
