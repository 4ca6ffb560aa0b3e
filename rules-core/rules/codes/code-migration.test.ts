import { testRule } from '../testing/rule-tester.ts';
import { codeMigration } from './code-migration.ts';

testRule(codeMigration, {
  passes: ['110 Frankenbund\n410 Franken-Bund$4nauv'],
  fails: ['110 Frankenbund\n410 Franken-Bund$4nswd', '110 Frankenbund\n410 Franken-Bund$4ngkd'],
});
