import type { JSX } from 'preact';
import { formatsHref, registerHref } from '../site/addresses.ts';
import { href } from '../site/paths.ts';
import type { Answer } from './engine.ts';
import { excerpt } from './excerpt.ts';
import { type Block, KIND_LABELS } from './passage.ts';
import type { Query } from './query.ts';
import type { Ranked } from './rank.ts';

function hitHref({ passage, block, byTitle }: Ranked): string {
  return href(block?.anchor && !byTitle ? `${passage.path.split('#')[0]}#${block.anchor}` : passage.path);
}

function Marked({ query, block }: { query: Query; block: Block }): JSX.Element {
  return <>{excerpt(query, block).map(({ text, marked }) => (marked ? <mark key={text}>{text}</mark> : text))}</>;
}

function Hit({ query, hit }: { query: Query; hit: Ranked }): JSX.Element {
  const { kind, title, context, blocks, summary } = hit.passage;
  const block = hit.block ?? (summary ? { text: summary } : blocks[0]);
  return (
    <a data-result={kind} href={hitHref(hit)}>
      <span class="hit-title">
        <Marked query={query} block={{ text: title }} />
      </span>{' '}
      <span class="hit-place">
        <span class="hit-kind">{KIND_LABELS[kind]}</span> {context}
      </span>{' '}
      {block && (
        <span class="hit-excerpt">
          <Marked query={query} block={block} />
        </span>
      )}
    </a>
  );
}

interface Props {
  answer: Answer;
  /** How many hits to show. */
  shown: number;
  onMore(): void;
  onAsk(query: string): void;
}

function NoHit({ answer: { suggestions }, onAsk }: Props): JSX.Element {
  return (
    <div class="search-help">
      {suggestions.length > 0 && (
        <p class="search-suggestions">
          Treffer gibt es für:{' '}
          {suggestions.map((suggestion) => (
            <button key={suggestion} type="button" class="button small" onClick={(): void => onAsk(suggestion)}>
              {suggestion}
            </button>
          ))}
        </p>
      )}
      <p>
        Prüfen Sie die Schreibweise oder versuchen Sie ein kürzeres Wort. Gesucht wird in den Richtlinien dieser
        Website, nicht in der GND.
      </p>
      <p>
        Alle Begriffe und Fundstellen stehen im <a href={registerHref()}>Register</a>, alle Codes unter{' '}
        <a href={formatsHref()}>Felder und Codes</a>.
      </p>
    </div>
  );
}

export function Results(props: Props): JSX.Element {
  const { answer, shown, onMore } = props;
  if (answer.hits.length === 0) return <NoHit {...props} />;
  return (
    <>
      <ol class="hits">
        {answer.hits.slice(0, shown).map((hit) => (
          <li key={hit.passage.path}>
            <Hit query={answer.query} hit={hit} />
          </li>
        ))}
      </ol>
      {answer.hits.length > shown && (
        <button type="button" class="button search-more" onClick={onMore}>
          Weitere Treffer zeigen
        </button>
      )}
    </>
  );
}
