/** The note in 680 that EH-K-12 wants deleted. */
export const OLD_USAGE_NOTE =
  'Datensatz nicht für Titelverknüpfungen in der Formalerschließung verwenden. ' +
  'Titelverknüpfungen in der Formalerschließung erfolgen stattdessen mit der übergeordneten Körperschaft';

/** The note in 680 that EH-K-12 recommends, naming the organs that now have records of their own. */
export function newUsageNote(organs = '(Namen ergänzen)'): string {
  return (
    'Bis zum RDA-Vollumstieg (2015/2016) wurden Spitzen-, Exekutiv- und Informationsorgane ' +
    `wie ${organs} in der Formalerschließung unter der Hauptkörperschaft erfasst. ` +
    'Alte Titelverknüpfungen konnten ggf. nicht neu verknüpft werden.'
  );
}
