import { template } from '../../record/template.ts';
import { testRule } from '../testing/rule-tester.ts';
import { templateText } from './template-text.ts';

testRule(templateText, {
  passes: ['110 Quelle\n410 Ort\n670 Quelle der Stadt', '110 Chor\n551 !...!Ort$gGmunden$4orta'],
  fails: [
    { text: template(), count: 4, alone: true, marks: 'Name der Körperschaft', fixed: false, safe: false },
    { text: '110 Chor\n410 Abweichender Name', fixed: '110 Chor', safe: false },
    { text: '110 Chor\n670 Quelle$uhttps://example.org', fixed: false },
  ],
});
