// The values of coded subfields. The meanings of the long lists weigh 10 kB, and are fetched when first asked for.
import { type ListReader, type ValueInfo, valuesFor } from '../../rules-core/entries/records.ts';

let loaded: ListReader | undefined;
let loading: Promise<void> | undefined;

const bareCodes: ListReader = ({ codes }) => Array.from(codes, (code) => ({ code, label: code }));

async function load(): Promise<void> {
  const meanings = await import('../../rules-core/entries/meanings.ts').catch(() => undefined);
  loaded = meanings?.valuesOfLongList ?? bareCodes;
}

export function knownValues(tag: string, code: string): readonly ValueInfo[] {
  return valuesFor(tag, code, (list) => {
    loading ??= load();
    return loaded?.(list) ?? [];
  });
}

/** While meanings are on their way, the answer is a promise: `ask` is asked again once they are there. */
export function withMeanings<Answer>(ask: () => Answer): Answer | Promise<Answer> {
  const answer = ask();
  return loading && !loaded ? loading.then(ask) : answer;
}
