import type { JSX } from 'preact';
import { encodeLink } from '../share/link.ts';
import { newRecordHref } from '../site/addresses.ts';
import { copyText, showStatus } from '../site/clipboard.ts';
import { Icon } from '../site/Icon.tsx';
import { preferredName } from './draft.ts';
import { NEW_RECORD_LINK, type NewCase } from './stored.ts';
import type { Journey } from './use-journey.ts';

const holdsAnswers = (stored: NewCase | undefined): boolean => Object.values(stored?.values ?? {}).some(Boolean);

/** Sends this case, begins another, or returns to an earlier one. */
export function Cases({ journey }: { journey: Journey }): JSX.Element {
  const { values, passed, cases, place } = journey;
  const isBegun = holdsAnswers(cases[place.index]);
  const others = cases.flatMap((other, index) => {
    const isWorthKeeping = index !== place.index && holdsAnswers(other);
    return isWorthKeeping ? { index, name: preferredName(other.values) || 'Ohne Namen' } : [];
  });

  async function share(): Promise<void> {
    const link = await encodeLink(NEW_RECORD_LINK, { values, passed });
    if (link.status === 'ok')
      await copyText('Link zum Fall', new URL(newRecordHref(link.fragment), location.href).href);
    else showStatus(link.message);
  }

  return (
    <div class="cases no-print">
      {isBegun && (
        <div class="question-buttons">
          <button type="button" class="button small" onClick={share}>
            <Icon name="share" /> Diesen Fall als Link teilen
          </button>
          <button type="button" class="button small" onClick={() => journey.begin({})}>
            <Icon name="plus" /> Weiteren Datensatz anlegen
          </button>
        </div>
      )}
      {others.length > 0 && (
        <>
          <h2>Weitere Datensätze in diesem Tab</h2>
          <div class="question-buttons">
            {others.map(({ index, name }) => (
              <button key={index} type="button" class="button small" onClick={() => journey.resume(index)}>
                {name}
              </button>
            ))}
          </div>
        </>
      )}
    </div>
  );
}
