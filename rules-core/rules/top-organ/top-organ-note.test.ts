import { newUsageNote, OLD_USAGE_NOTE } from '../../vocabulary/usage-notes.ts';
import { testRule } from '../testing/rule-tester.ts';
import { topOrganNote } from './top-organ-note.ts';

testRule(topOrganNote, {
  passes: [
    `110 Verein\n680 ${newUsageNote('Vorstand')}`,
    `110 Verein\n667 ${OLD_USAGE_NOTE}`,
    '110 Verein\n680 Nicht für die Sacherschließung verwenden.',
  ],
  fails: [
    [OLD_USAGE_NOTE, true],
    [OLD_USAGE_NOTE.split('. ')[1], false],
    [OLD_USAGE_NOTE.normalize('NFD'), true],
    ['Datensatz nicht für Titelverknüpfungen in der Formalerschliessung verwenden.', false],
  ].map(([note, safe]) => ({ safe, text: `110 Verein\n680 ${note}`, fixed: '110 Verein' })),
});
