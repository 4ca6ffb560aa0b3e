import { expect, it } from 'vitest';
import { rows } from '../testing/rows.ts';
import { numberingsOf } from './normalised-name.ts';

/** A name that starts with `$b` is a unit. */
const numberingIn = (name) =>
  numberingsOf([name.startsWith('$b') ? { code: 'b', value: name.slice(2) } : { code: 'a', value: name }])[0];

it.for(
  rows(`
  1. FC Köln | 1 | FC Köln
  1. Dresdner Frauenbildungs-Verein | 1 | Dresdner Frauenbildungs-Verein
  Erster schlesischer Musik-Verlag | 1 | Schlesischer Musik-Verlag
  \u0098Die\u009c Dritte Generalversammlung | 3 | Generalversammlung
  \u0098Das\u009c Erste Deutsche Theater | 1 | \u0098Das\u009c Deutsche Theater
  I. Medizinische Klinik | 1 | Medizinische Klinik
  Medizinische Klinik II | 2 | Medizinische Klinik
  Klinik für Innere Medizin III | 3 | Klinik für Innere Medizin
  Landgericht München I | 1 | Landgericht München
  Volksschule Nr. 3 Graz | 3 | Volksschule Graz
  Volksschule Nr.3 | 3 | Volksschule
  Volksschule (Nr. 3) | 3 | Volksschule
  Infanterie-Regiment König Wilhelm I. Nr. 124 | 124 | Infanterie-Regiment König Wilhelm I.
  Sonderforschungsbereich 231 | 231 | Sonderforschungsbereich
  Graduiertenkolleg 2073 | 2073 | Graduiertenkolleg
  Fachbereich 09 Chemie | 9 | Fachbereich Chemie
  Jagdgeschwader 52 | 52 | Jagdgeschwader
  Polizeiinspektion 41 München | 41 | Polizeiinspektion München
  Abteilung V | 5 | Abteilung
  Fakultät V - Diakonie, Gesundheit und Soziales | 5 | Fakultät
  XIV. Armeekorps | 14 | Armeekorps
  XLI. Panzerkorps | 41 | Panzerkorps
  107. Oberschule Dresden | 107 | Oberschule Dresden
  $bCaribbean I Division | 1 | Caribbean Division
  $bChirurgie 2 | 2 | Chirurgie
  $b3. Strafsenat | 3 | Strafsenat
  $b2. Mannschaft | 2 | Mannschaft
  51st Engineer Combat Battalion | 51 | Engineer Combat Battalion
  Twenty-first Infantry Regiment | 21 | Infantry Regiment
  The Fifth Presbyterian Church | 5 | Presbyterian Church
  First Baptist Church of Dallas | 1 | Baptist Church of Dallas
  V Corps | 5 | Corps
  No. 617 Squadron | 617 | Squadron
  7 Armoured Brigade | 7 | Armoured Brigade
  Infantry Division, 27th | 27 | Infantry Division
  Local 1199 | 1199 | Local
  School District #12 | 12 | School District
  Public School Number 9 | 9 | Public School
  Ninth Circuit | 9 | Circuit
  2e Régiment de Dragons | 2 | Régiment de Dragons
  1re Division blindée | 1 | Division blindée
  Ier Corps d'armée | 1 | Corps d'armée
  VIe Section | 6 | Section
  Troisième chambre | 3 | Chambre
  Troisie\u0300me Chambre | 3 | Chambre
  École primaire n° 4 | 4 | École primaire
  Université Paris X | 10 | Université Paris
  Université Bordeaux I | 1 | Université Bordeaux
  Université Paris 1 Panthéon-Sorbonne | 1 | Université Paris Panthéon-Sorbonne
  3° Reggimento Alpini | 3 | Reggimento Alpini
  Seconda Università degli Studi di Napoli | 2 | Università degli Studi di Napoli
  Sezione quarta | 4 | Sezione
  Circolo didattico n. 2 | 2 | Circolo didattico
  IV Commissione permanente | 4 | Commissione permanente
  Sala Primera de lo Civil | 1 | Sala de lo Civil
  Tercer Cuerpo de Ejército | 3 | Cuerpo de Ejército
  3er Batallón de Infantería | 3 | Batallón de Infantería
  2.ª División | 2 | División
  Juzgado de Primera Instancia núm. 7 | 7 | Juzgado de Primera Instancia
  Escuela Normal Superior N° 1 | 1 | Escuela Normal Superior
  Regimento de Infantaria n.º 14 | 14 | Regimento de Infantaria
  Primeira Igreja Batista | 1 | Igreja Batista
  Décima Segunda Vara Federal | 12 | Vara Federal
  4ª Região | 4 | Região
  Tweede Kamer der Staten-Generaal | 2 | Kamer der Staten-Generaal
  Eerste Nederlandse Montessorischool | 1 | Nederlandse Montessorischool
  1ste Divisie | 1 | Divisie
  Luchtmobiele Brigade, 11. | 11 | Luchtmobiele Brigade
  Szkoła Podstawowa nr 12 im. Jana Pawła II | 12 | Szkoła Podstawowa im. Jana Pawła II
  XIV Liceum Ogólnokształcące | 14 | Liceum Ogólnokształcące
  I Liceum Ogólnokształcące | 1 | Liceum Ogólnokształcące
  1 Dywizja Pancerna | 1 | Dywizja Pancerna
  Pierwsza Brygada Legionów | 1 | Brygada Legionów
  Drugi Urząd Skarbowy | 2 | Urząd Skarbowy
  1. lékařská fakulta | 1 | Lékařská fakulta
  Třetí lékařská fakulta | 3 | Lékařská fakulta
  Základní škola číslo 4 | 4 | Základní škola
  Srednjaja škola № 57 | 57 | Srednjaja škola
  Pervyj Moskovskij gosudarstvennyj medicinskij universitet | 1 | Moskovskij gosudarstvennyj medicinskij universitet
  Vtoraia gimnaziia | 2 | Gimnaziia
  Tretʹja armija | 3 | Armija
  2-ja gvardejskaja armija | 2 | Gvardejskaja armija
  1-j Moskovskij medicinskij institut | 1 | Moskovskij medicinskij institut
  Twenty First Infantry | 21 | Infantry
  One Hundred and First Airborne Division | 101 | Airborne Division
  Two Hundred Forty-Second Infantry | 242 | Infantry
  Hundertzweite Grundschule | 102 | Grundschule
  Vingt et unième Régiment d'infanterie | 21 | Régiment d'infanterie
  Quatre-vingt-douzième régiment | 92 | Régiment
  Ventitreesimo Stormo | 23 | Stormo
  Trentottesimo Reggimento | 38 | Reggimento
  Trigésima Segunda Brigada | 32 | Brigada
  Eenentwintigste Bataljon | 21 | Bataljon
  Trzydziesty Pułk Piechoty | 30 | Pułk Piechoty
  Dvadcat' pervaja armija | 21 | Armija
  Sto pervaja divizija | 101 | Divizija
  $bRegion 5 | 5 | Region
  Community School District 15 | 15 | Community School District
`),
)('is sure of the numbering in %s', ([name, number, rest]) => {
  expect(numberingIn(name)).toMatchObject({ number: Number(number), rest, certain: true });
});

it.for(
  rows(`
  Wiener Erste Sparkasse | 1
  Second Harvest | 2
  Zweites Deutsches Fernsehen | 2
  Third Eye Blind | 3
  Second Chance School | 2
  Erste Bank | 1
  Erste Group Bank AG | 1
  Agenda 21 | 21
  Escuela Secundaria Técnica 45 | 45
  Project X Institute | 10
  Städtische Galerie Sohle 1 | 1
  Männerchor II | 2
  Gymnasium Leopoldinum II | 2
  Hospital Bermudo III | 3
  V. Müller Institut | 5
  $bProjekt Stuttgart 21 | 21
  $b3 | 3
  Section 508 Office | 508
  Chapter 11 Trustees Association | 11
  Sektion 10 Marketing GmbH | 10
  District 9 Productions | 9
  Station 17 | 17
  Institut 3000 | 3000
  Arbeitskreis Basel II | 2
  $bProjektgruppe Euro 6 | 6
`),
)('is unsure of the numbering in %s', ([name, number]) => {
  expect(numberingIn(name)).toMatchObject({ number: Number(number), certain: false });
});

const LOOK_ALIKES = {
  'letters and legal forms': `Farbfieber e.V. | Farbfieber e. V. | C. Gust. Putsch | I. G. Farbenindustrie
    V. Hase & Koehler Verlag
    CDU Hessen | MDC Berlin | DIV Verlag | XL Group | I Musici | Philips N. V. | Abteilung C | Le Havre Université
    X Club
    Stiftung I. und U. von Kritter | Nordost-Institut | No Limits`,
  years: `Regionale 2006-Agentur | TSV 1860 München | FC Schalke 04 | Hannover 96 | Bündnis 90/Die Grünen
    Gruppe 47 | Schule 2000
    1822 Sparkasse | Musikschule Eilendorf 1983 | 100 Jahre Schule`,
  dates: `Stiftung 20. Juli 1944 | Schule des 17. Juni | 4th of July Committee | May 4th Institute | Comité du 8 mai
    Istituto XX Settembre | Escuela 9 de Julio | Colegio Primero de Mayo | Associação 25 de Abril
    Nationaal Comité 4 en 5 mei
    Szkoła 3 Maja | Univerzita 17. listopadu | Zavod 1 Maja | Fabrika 8 Marta`,
  addresses: `Volksschule Am Markt 3 | Grundschule Lindenring 12 | Kindergarten Goethestr. 4
    Scuola elementare Via Roma 12
    École rue Victor Hugo 12 | Szkoła ul. Długa 5 | Escuela Calle 13`,
  centuries: `Gesellschaft für die Erforschung des 18. Jahrhunderts | 20th Century Fox | Twenty First Century Fund
    Société d'étude du XVIIe siècle
    Istituto del secolo XIX | Instituto Siglo XXI | Werkgroep 18e Eeuw | Zakład Historii XIX wieku
    Ústav 20. století | Institut XXI veka`,
  wars: `Second World War Institute | World War II Unit | Arbeitsgruppe Erster Weltkrieg
    Comité de la Deuxième Guerre mondiale
    Museo della Prima Guerra Mondiale | Instituut Tweede Wereldoorlog | Muzej Pervoj mirovoj vojny`,
  rulers: `Stiftung Johannes Paul II. | Università degli Studi di Napoli Federico II | Universidad Carlos III de Madrid
    Queen Elizabeth II Hospital | Kaiser-Friedrich III. Museum | Lycée François 1er | Malcolm X College
    Universitat Jaume I
    Université Hassan II | Colégio Pedro II | Instituto de Salud Carlos III | Koning Willem I College
    Gymnázium Karla IV.
    Liceum im. Jana III Sobieskiego | Universitet imeni Pavla I | Institut König Ottokar II. | Liceum im. Leszka II`,
  laws: `Arbeitsgruppe § 218 | Article 19 | Title IX Committee | Comitato Legge 194 | Kommission Gesetz Nr. 5
    Referat SGB II | $bSekundarstufe II`,
  'counts and brands': `3M Deutschland | 3D Institut | Haus der 3 Religionen | 4 Pfoten | 3 Doors Down
    Movimento 5 Stelle | Blink 182
    Plattform Industrie 4.0 | 1 & 1 Internet | Studio 54 | N24 | Kindergarten Hauptstraße 5 | 7
    Schule 4 Jahreszeiten | $bArbeitsgruppe Diabetes Typ 2 | Traditionsgemeinschaft, 394er | 68er Schule`,
  'set phrases and given names': `Informationszentrum Dritte Welt | Erste Hilfe Schule | Assembly of First Nations
    Fifth Avenue Church
    Università della Terza Età | Istituto Primo Levi | Primo Levi Institut | Quinta da Regaleira
    Escuela Segundo Montes | Prima Linea`,
  'names that the number holds together': '3. Kammer der | $b2. / Abteilung',
  'the numbers of other bodies':
    'Freunde der 3. Armee | Society of the First Division | Förderverein der Grundschule Nr. 5',
  'numbers in several parts':
    'Schachtanlage Zollern 2,4 | Referat II 3 | Referat M 3 | Abteilung 4 a | 1. und 2. Kompanie | Abteilung 1 und 2',
};

it.for(Object.entries(LOOK_ALIKES))('finds no numbering in %s', ([, names]) => {
  expect(rows(names).flat().filter(numberingIn)).toEqual([]);
});
