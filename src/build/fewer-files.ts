// Left alone, the bundler makes dozens of small files of a page, and each is compressed on its own.
import { minifySync, normalizePath, type Plugin, type Rolldown } from 'vite';

/** The shell's styles, and those of all that a guideline or a page on today's rules shows. */
const STYLES =
  /\/(?:src\/(?:styles|search)|components\/(?:aids|editor|example|explain|findings|fixed-record|site))\/.+\.css$/;
/** What the shell's script and the loaders of the live parts share. */
const AT_REST = /preload-helper|\/(?:site\/clipboard|(?:wake|search)\/wake|notation-choice|kept-format)\.ts$/;
/** What every part needs that is drawn in the browser. */
const DRAWING = /\/preact\/(?:hooks\/|jsx-runtime\/)?dist\/|\/(?:Menu|Icon|site\/addresses|quoted|use-notation)\.tsx?$/;
const EXAMPLE = /\/components\/example\/LiveExample\.tsx$/;
const CHECKER = /\/rules-core\/engine\/checker\.ts$/;

type Group = Rolldown.CodeSplittingGroup;

function matching(name: string, pattern: RegExp): Group {
  return { name, test: (id) => pattern.test(normalizePath(id)) };
}

function closure(ids: readonly string[], next: (id: string) => readonly string[]): Set<string> {
  const found = new Set(ids);
  for (const id of found) for (const further of next(id)) found.add(further);
  return found;
}

/** The modules of the live example that no script loads without the checker. They may as well share its file. */
function checkingModules(context: Rolldown.PluginContext): Set<string> {
  const all = [...context.getModuleIds()];
  const named = (pattern: RegExp): string[] => all.filter((id) => pattern.test(normalizePath(id)));
  const info = (id: string): Rolldown.ModuleInfo | null => context.getModuleInfo(id);
  const checking = closure(named(CHECKER), (id) => info(id)?.importers ?? []);
  const light = (ids: readonly string[]): string[] => ids.filter((id) => !checking.has(id));
  const entries = all.filter((id) => info(id)?.isEntry);
  const withoutChecker = closure(light(entries), (id) =>
    light([...(info(id)?.importedIds ?? []), ...(info(id)?.dynamicallyImportedIds ?? [])]),
  );
  return closure(named(EXAMPLE), (id) => info(id)?.importedIds ?? []).difference(withoutChecker);
}

export function fewerFiles(): Plugin {
  let checking = new Set<string>();
  const scripts: Group[] = [
    matching('shell', AT_REST),
    matching('drawing', DRAWING),
    { name: 'checking', test: (id) => checking.has(id) && !id.endsWith('.css'), includeDependenciesRecursively: false },
  ];
  return {
    name: 'fewer-files',
    configEnvironment(name) {
      const rolldownOptions: Rolldown.RolldownOptions =
        name === 'client'
          ? { preserveEntrySignatures: 'allow-extension', output: { codeSplitting: { groups: scripts } } }
          : { output: { codeSplitting: { groups: [matching('site', STYLES)] } } };
      return { build: { rolldownOptions } };
    },
    buildEnd(): void {
      checking = checkingModules(this);
    },
    // Vite copies a script that is imported by its address, comments and all.
    generateBundle(_, bundle): void {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || !/-boot\.[^/]+\.js$/.test(file.fileName)) continue;
        file.source = minifySync(file.fileName, Buffer.from(file.source).toString()).code;
      }
    },
  };
}
