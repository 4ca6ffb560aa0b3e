import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { LineNotationId } from '../../rules-core/entries/records.ts';
import { type Decoded, decodeLink } from '../share/link.ts';
import { exercisesHref, workbenchHref } from '../site/addresses.ts';
import { Exercise } from './Exercise.tsx';
import { EXERCISE_LINK, exerciseKey, type SharedExercise } from './exercise-link.ts';
import { prescribedNotation } from './page-address.ts';
import { browserMemory } from './progress.ts';

/** The exercise that the address's fragment holds. */
export function LinkedExercise(): JSX.Element | null {
  const [opened, setOpened] = useState<{
    link: Decoded<SharedExercise>;
    id: string;
    notation: LineNotationId | undefined;
  }>();

  useEffect(() => {
    async function open(): Promise<void> {
      const { hash } = location;
      const link = await decodeLink(EXERCISE_LINK, hash);
      const next = { link, id: exerciseKey(hash), notation: prescribedNotation() };
      // A jump to an anchor, such as the skip link's, does not close the exercise.
      setOpened((shown) => (shown && link.status === 'absent' ? shown : next));
    }
    void open();
    addEventListener('hashchange', open);
    return () => removeEventListener('hashchange', open);
  }, []);

  if (!opened) return null;
  const { link, id, notation } = opened;
  if (link.status === 'refused') {
    return (
      <p class="notice tone-error" role="alert">
        {link.message}
      </p>
    );
  }
  if (link.status === 'absent') {
    return (
      <p class="notice tone-info">
        Diese Adresse enthält keine Übung. Falls Sie einem Link gefolgt sind, fehlt ihm der Teil ab „#“. Eine eigene
        Übung erstellen Sie in der <a href={workbenchHref()}>Werkbank</a>; unsere stehen unter{' '}
        <a href={exercisesHref()}>Übungen</a>.
      </p>
    );
  }
  return (
    <>
      {link.value.title && <h2>{link.value.title}</h2>}
      <Exercise key={id} exercise={{ ...link.value, id }} notation={notation} memory={browserMemory} />
    </>
  );
}
