import { render } from 'preact';
import { type Answer, answer as answerTo } from './answer.ts';
import { loadIndex } from './engine.ts';
import { watchKeys } from './keys.ts';
import { Results } from './Results.tsx';
import styles from './results.css?inline';

const PAGE_SIZE = 15;

export interface PanelParts {
  root: HTMLElement;
  input: HTMLInputElement;
  status: HTMLElement;
  results: HTMLElement;
  fail(): void;
}

// Not a linked style sheet, which Astro would load with every page.
document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

function describe(typed: string, { hits, query, changed }: Answer): string {
  if (changed) return `Kein Treffer für „${typed}“. ${hits.length} Treffer für „${query.text}“`;
  return `${hits.length === 0 ? 'Kein' : hits.length} Treffer für „${typed}“`;
}

/** Makes a search form answer as one types, starting with what was typed while this module loaded. */
export function startPanel({ root, input, status, results, fail }: PanelParts): void {
  const hint = status.textContent;
  const hitLinks = (): NodeListOf<HTMLElement> => results.querySelectorAll('[data-result]');
  let turn = 0;

  function ask(query: string): void {
    input.value = query;
    input.focus();
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }

  function show(answer: Answer, shown: number): void {
    const showMore = (): void => {
      show(answer, shown + PAGE_SIZE);
      hitLinks()[shown]?.focus();
    };
    render(<Results typed={input.value} answer={answer} shown={shown} onMore={showMore} onAsk={ask} />, results);
  }

  /** Resolves to false if a later key has overtaken this one. */
  async function update(): Promise<boolean> {
    turn += 1;
    const mine = turn;
    const typed = input.value.trim();
    results.ariaBusy = 'true';
    const slow = setTimeout(() => {
      if (mine === turn) status.textContent = 'Die Suche wird geladen …';
    }, 300);
    const answer = await loadIndex()
      .then((index) => (typed ? answerTo(typed, index) : undefined))
      .catch(() => 'failed' as const);
    clearTimeout(slow);
    if (mine !== turn) return false;
    if (typeof answer === 'object') {
      status.textContent = describe(typed, answer);
      show(answer, PAGE_SIZE);
    } else {
      status.textContent = hint;
      render(null, results);
      if (answer === 'failed') fail();
    }
    results.scrollTop = 0;
    results.ariaBusy = 'false';
    return true;
  }

  input.addEventListener('input', update);
  root.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (!(await update())) return;
    // On the search page Enter only asks; in the dialog it opens the first hit.
    if (root.matches('dialog')) hitLinks()[0]?.click();
  });
  watchKeys(root, input);
  void update();
}
