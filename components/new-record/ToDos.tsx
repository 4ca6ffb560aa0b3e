import type { JSX } from 'preact';
import { quote } from '../../rules-core/entries/records.ts';
import { SERVICE_URL } from '../lookup/service.ts';
import { Icon } from '../site/Icon.tsx';
import { preferredName, type ToDo } from './draft.ts';
import { relativesOf } from './route.ts';
import type { Journey } from './use-journey.ts';

/** What is still to do, in this record and for its predecessors and successors. */
export function ToDos({ toDos, journey }: { toDos: readonly ToDo[]; journey: Journey }): JSX.Element {
  const begun = journey.cases.flatMap(({ values }) => [values.name?.trim(), preferredName(values)]);
  const relatives = relativesOf(journey.values).filter(({ name }) => !begun.includes(name));
  return (
    <>
      {toDos.length > 0 && (
        <>
          <h2 id="noch-zu-tun">Noch zu tun</h2>
          <ul class="to-dos" aria-labelledby="noch-zu-tun">
            {toDos.map(({ kind, text: toDo, question }, at) => (
              <li key={at} data-to-do={kind}>
                {toDo}{' '}
                {question && (kind !== 'link' || SERVICE_URL) && (
                  <button type="button" class="button small no-print" onClick={() => journey.revisit(question)}>
                    {kind === 'link' ? 'Suchen' : 'Zur Frage'}
                  </button>
                )}
              </li>
            ))}
          </ul>
        </>
      )}
      {relatives.map(({ role, name, values }, at) => (
        <p key={at} class="no-print">
          <button type="button" class="button relative" onClick={() => journey.begin(values)}>
            <Icon name="plus" /> Auch den {role} {quote(name)} anlegen
          </button>
        </p>
      ))}
    </>
  );
}
