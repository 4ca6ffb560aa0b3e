import type { JSX } from 'preact';
import { LIMITS } from '../../../rules-core/entries/files.ts';
import { germanNumber } from '../../../rules-core/entries/records.ts';
import { SERVICE_NAME, SERVICE_URL } from '../../lookup/service.ts';
import { newRecordHref } from '../../site/addresses.ts';
import { Icon } from '../../site/Icon.tsx';

/** Stands in for the findings while there is no text. */
export function Guide(): JSX.Element {
  return (
    <dl class="guide">
      <dt>Einen Datensatz prüfen</dt>
      <dd>
        Kopieren Sie ihn aus WinIBW, Aleph oder Alma in den Editor, oder beginnen Sie mit der Vorlage. Die Befunde
        erscheinen hier, während Sie tippen.
      </dd>
      {SERVICE_URL && <dd>Steht er schon in der GND, genügt seine GND-Nummer oder seine Adresse.</dd>}
      <dd>
        Haben Sie erst den Namen? <a href={newRecordHref()}>Neuen Datensatz anlegen</a>, Frage für Frage.
      </dd>
      <dt>Einen ganzen Export berichtigen</dt>
      <dd>
        Ziehen Sie die Datei auf diese Seite oder wählen Sie „Datei prüfen“. Sie gehen die Datensätze mit Befunden durch
        und laden am Ende die berichtigte Datei oder eine Liste der Änderungen herunter.
      </dd>
      <dd>
        Gelesen werden WinIBW-Downloads, PICA+, PICA-XML, Aleph Sequential, MARC&nbsp;21 (ISO&nbsp;2709), MARCXML und
        MarcEdit, auch mit gzip gepackt, bis {germanNumber(LIMITS.workbenchBytes / 1e6)}&nbsp;MB.
      </dd>
      <dt>
        <Icon name="lock" /> Nichts wird hochgeladen
      </dt>
      <dd>
        Die Prüfung läuft in Ihrem Browser, und nur dort werden Ihr Entwurf und die Arbeit an einer Datei gespeichert.
      </dd>
      {SERVICE_URL && (
        <dd>
          Erst wenn Sie es mit einer Schaltfläche verlangen, fragt die Werkbank bei {SERVICE_NAME} nach. Sie sendet dann
          nur die gesuchte Nummer oder den gesuchten Namen, nie Ihren Datensatz.
        </dd>
      )}
    </dl>
  );
}
