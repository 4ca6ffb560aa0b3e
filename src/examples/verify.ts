import { viewIn } from '../../components/editor/written-text.ts';
import { showsFinding, triedSource } from '../../components/example/apply-try.ts';
import { findingKeys, sourceOf, type Try } from '../../components/example/example.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../../rules-core/entries/records.ts';
import type { Example } from './example.ts';

const ID = /^[a-z0-9]+(?:-[a-z0-9]+)*$/;

function findingsProblem(example: Example): string | undefined {
  const found = findingKeys(viewIn(sourceOf(example), example.notation), example).join(', ');
  const declared = [...example.findings].sort().join(', ');
  if (found === declared) return undefined;
  return `Das Beispiel „${example.id}“ nennt die Befunde [${declared}], die Prüfung ergibt aber [${found}].`;
}

function tryProblem(example: Example, attempt: Try): string | undefined {
  const name = `Der Versuch „${attempt.prompt}“`;
  if (!example.record.includes(attempt.replace))
    return `${name} lässt sich nicht anwenden: ${JSON.stringify(attempt.replace)} steht nicht im Datensatz.`;
  const tried = triedSource(example, attempt);
  const silent = LINE_NOTATION_IDS.filter((notation) => !showsFinding(tried, notation, attempt, example));
  if (silent.length === 0) return undefined;
  const notations = silent.map((id) => lineNotation(id).label).join(', ');
  return `${name} ergibt in ${notations} nicht den Befund ${attempt.finds}.`;
}

function idProblem(example: Example, all: readonly Example[]): string | undefined {
  if (!ID.test(example.id)) return 'Der Name der Datei darf nur a–z, Ziffern und Bindestriche enthalten.';
  const first = all.find(({ id }) => id === example.id);
  return first === example ? undefined : `Die Kennung „${example.id}“ ist schon vergeben (${first?.file}).`;
}

/** The ids that an MDX text embeds, comments aside. */
export function embeddedIds(mdx: string): string[] {
  const uses = mdx.replace(/\{\/\*.*?\*\/\}/gs, '').matchAll(/<(?:Example\s+id|Comparison\s+example)=["']([^"']*)/g);
  return [...uses].map(([, id = '']) => id);
}

export interface ArticleText {
  id: string;
  file: string;
  mdx: string;
}

function embeddingProblems({ id, file, mdx }: ArticleText, examples: readonly Example[]): string[] {
  const used = embeddedIds(mdx);
  const unknown = used.filter((name) => !examples.some((example) => example.id === name));
  const unused = examples.filter(
    (example) => example.home.kind !== 'rule' && example.home.id === id && !used.includes(example.id),
  );
  return [
    ...unknown.map((name) => `${file}: Das Beispiel „${name}“ gibt es nicht (content/examples/${id}/${name}.yaml).`),
    ...unused.map(
      (example) =>
        `${example.file}: Das Beispiel ist nicht eingebunden. In ${file} fehlt <Example id="${example.id}" />.`,
    ),
  ];
}

/** All that is wrong with the examples, each line starting with the file to mend. */
export function findExampleProblems(examples: readonly Example[], articles: readonly ArticleText[]): string[] {
  const own = examples.flatMap((example) =>
    [
      idProblem(example, examples),
      findingsProblem(example),
      ...example.tries.map((attempt) => tryProblem(example, attempt)),
    ]
      .filter((problem) => problem !== undefined)
      .map((problem) => `${example.file}: ${problem}`),
  );
  return [...own, ...articles.flatMap((article) => embeddingProblems(article, examples))];
}
