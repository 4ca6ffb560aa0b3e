import { EditorState } from '@codemirror/state';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { detectLineNotation } from '../../rules-core/entries/records.ts';
import { markingField, shown } from './codemirror-marks.ts';
import { coloursOf } from './marks.ts';

const detectedVersion = (text, before) => ({ text, notation: detectLineNotation(text, before) });
const TEXTS = [
  '005 Tb1\n008 kiz;kio\n110 Verein$bRat\n510 !...!Bund$4vorg',
  '093 $a kiz\n110 $k Verein $b Rat\n\n110 $k Bund\n410 $k Liga $4 nauv',
  '079 ## $$a g $$v kiz\n110 2# $$a Verein $$b Rat\n510 2# $$0 (DE-588)... $$a Bund $$4 vorg',
  '110 2_ $a Verein $b Rat\n410 2_ Bund $b Rat\n410 2_ Liga $4 nauv',
];
const INSERTS = ['', ' ', '\n', '\n\n', '$', '$a ', '$4', '!', 'x', '410 ', '\n410 2_ Rat\n'];
const edit = fc.tuple(fc.nat(), fc.nat(25), fc.constantFrom(...INSERTS));

test('after any edits, the colours are those of the whole text read afresh', () => {
  fc.assert(
    fc.property(fc.constantFrom(...TEXTS), fc.array(edit, { minLength: 1, maxLength: 6 }), (start, edits) => {
      let version = detectedVersion(start, 'pica3');
      const field = markingField({ ...version, findings: [] });
      let state = EditorState.create({ doc: start, extensions: field });
      for (const [place, length, insert] of edits) {
        const from = place % (state.doc.length + 1);
        const changes = state.changes({ from, to: Math.min(from + length, state.doc.length), insert });
        version = detectedVersion(changes.apply(state.doc).toString(), version.notation.id);
        state = state.update({ changes, effects: shown.of({ ...version, findings: [] }) }).state;
        const drawn = [];
        for (const mark = state.field(field).colours.iter(); mark.value; mark.next())
          drawn.push({ from: mark.from, to: mark.to, className: mark.value.spec.class });
        expect(drawn).toEqual(coloursOf(version.text, version.notation));
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
