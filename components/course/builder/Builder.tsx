import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { USUAL_NOTATION } from '../course.ts';
import { areDraftsSaved, currentOf, draftStore, readDrafts } from '../drafts.ts';
import { extentOf } from '../wording.ts';
import './builder.css';
import { DraftChoice } from './DraftChoice.tsx';
import { HandOver } from './HandOver.tsx';
import { OwnSteps } from './OwnSteps.tsx';
import { Picker } from './Picker.tsx';
import { Settings } from './Settings.tsx';
import { StepList } from './StepList.tsx';
import { UndoBar } from './UndoBar.tsx';
import { useCatalogue, useLabels } from './use-labels.ts';

export function Builder(): JSX.Element {
  const [drafts, setDrafts] = useState(readDrafts);
  const [wasUnreadable] = useState(() => draftStore.problem() === 'unreadable');
  const course = currentOf(drafts);
  const { steps } = course;
  const catalogue = useCatalogue();
  const labels = useLabels(steps, catalogue);
  const times = steps.map((step, at) => ({ minutes: step.minutes ?? labels[at]?.minutes ?? 0 }));

  useLayoutEffect(() => draftStore.watch(() => setDrafts(readDrafts())), []);

  return (
    <div class="builder">
      <section class="builder-course" aria-labelledby="entwurf">
        <div class="builder-head">
          <h2 id="entwurf" tabIndex={-1}>
            Ihr Kurs
          </h2>
          <DraftChoice drafts={drafts} />
        </div>
        {wasUnreadable && (
          <p class="notice tone-warning">
            Ihre gespeicherten Entwürfe lassen sich nicht lesen. Sie bleiben im Speicher des Browsers erhalten. Haben
            Sie noch den Link zu einem Kurs, öffnen Sie ihn und wählen Sie „Als Kopie bearbeiten“.
          </p>
        )}
        {!areDraftsSaved() && (
          <p class="notice tone-warning" role="alert">
            Ihr Browser speichert den Entwurf nicht. Kopieren Sie den Link, bevor Sie die Seite verlassen.
          </p>
        )}
        <Settings course={course} />
        <div class="builder-head">
          <h3>Ablauf</h3>
          <span class="small muted">{steps.length > 0 && extentOf(times)}</span>
        </div>
        <StepList key={`${drafts.current}/${drafts.courses.length}`} steps={steps} labels={labels} />
        <OwnSteps notation={course.notation ?? USUAL_NOTATION} />
        <UndoBar />
      </section>
      <Picker catalogue={catalogue} course={course} extent={extentOf(times)} />
      <HandOver course={course} />
    </div>
  );
}
