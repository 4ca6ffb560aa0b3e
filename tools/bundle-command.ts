// Builds the command into one file. Node takes longer to load its many small modules than to check a usual export.
import { build } from 'vite';

await build({
  configFile: false,
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'lib/src/cli',
    target: 'node20',
    // V8 folds a top-level `const`, but not the `var` that it would become.
    rolldownOptions: { output: { topLevelVar: false } },
  },
});
