import type { JSX } from 'preact';
import { officialUrl } from '../../rules-core/entries/reference.ts';
import { formatsHref, registerHref } from '../site/addresses.ts';
import { href } from '../site/paths.ts';
import type { Answer } from './answer.ts';
import { excerpt } from './excerpt.ts';
import { NumberOffer } from './NumberOffer.tsx';
import { type Block, KIND_LABELS } from './passage.ts';
import type { Query } from './query.ts';
import type { Ranked } from './rank.ts';

function hitHref({ passage, block, byTitle }: Ranked): string {
  return href(block?.anchor && !byTitle ? `${passage.path.split('#')[0]}#${block.anchor}` : passage.path);
}

function Highlighted({ query, block }: { query: Query; block: Block }): JSX.Element {
  return <>{excerpt(query, block).map(({ text, marked }) => (marked ? <mark key={text}>{text}</mark> : text))}</>;
}

function Hit({ query, hit }: { query: Query; hit: Ranked }): JSX.Element {
  const { kind, title, context, standing, blocks, summary } = hit.passage;
  const block = hit.block ?? (summary ? { text: summary } : blocks[0]);
  return (
    <a data-result={kind} href={hitHref(hit)}>
      <span class="hit-title">
        <Highlighted query={query} block={{ text: title }} />
      </span>{' '}
      <span class="hit-place">
        <span class="hit-kind">{KIND_LABELS[kind]}</span> {context}{' '}
        {standing && <span class="badge tone-warning">{standing}</span>}
      </span>{' '}
      {block && (
        <span class="hit-excerpt">
          <Highlighted query={query} block={block} />
        </span>
      )}
    </a>
  );
}

interface Props {
  typed: string;
  answer: Answer;
  shown: number;
  onMore(): void;
  onAsk(query: string): void;
}

function OfficialRules(): JSX.Element {
  return (
    <>
      Die vollständigen Regeln stehen{' '}
      <a href={officialUrl('STA-KL-KOERPERSCHAFT')} rel="external">
        bei der DNB
      </a>
      .
    </>
  );
}

function Suggestions({ answer: { suggestions, hits }, onAsk }: Props): JSX.Element | null {
  if (suggestions.length === 0) return null;
  return (
    <p class="search-help search-suggestions">
      Treffer gibt es {hits.length > 0 && 'auch '}für:{' '}
      {suggestions.map((suggestion) => (
        <button key={suggestion} type="button" class="button small" onClick={(): void => onAsk(suggestion)}>
          {suggestion}
        </button>
      ))}
    </p>
  );
}

function NoHit(): JSX.Element {
  return (
    <div class="search-help">
      <p>
        Dazu haben wir nichts gefunden. Diese Website behandelt ausgewählte Regeln für Körperschaften, keine für
        Personen, Orte, Sachbegriffe oder Werke, und sie sucht nicht in der GND. <OfficialRules />
      </p>
      <p>
        Alle Begriffe und Fundstellen stehen im <a href={registerHref()}>Register</a>, alle Codes unter{' '}
        <a href={formatsHref()}>Felder und Codes</a>.
      </p>
    </div>
  );
}

function Hits({ answer, shown, onMore }: Props): JSX.Element {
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
      <p class="search-help muted">
        Nicht dabei? Hier stehen nur ausgewählte Regeln für Körperschaften. <OfficialRules />
      </p>
    </>
  );
}

export function Results(props: Props): JSX.Element {
  return (
    <>
      <NumberOffer query={props.typed} />
      <Suggestions {...props} />
      {props.answer.hits.length === 0 ? <NoHit /> : <Hits {...props} />}
    </>
  );
}
