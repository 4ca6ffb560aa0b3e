// Words by which the rules read a name. They are ours, not the guidelines': they only keep hints from misfiring.

function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** Articles, prepositions and conjunctions, by language. */
export const FUNCTION_WORDS: Readonly<Record<string, ReadonlySet<string>>> = {
  de: words(`der die das des dem den ein eine einer eines und oder sowie für fuer von vom zu zum zur in im an am auf aus bei
    beim mit nach über ueber um unter vor durch zwischen gegen ohne`),
  en: words('the a an and or of for in on at to by from with upon into about against without'),
  fr: words('le la les l un une des du de d et ou pour à a au aux en dans sur sous par avec contre sans'),
  it: words('il lo la le i gli l di d del dell della dello delle dei degli da e ed per in a al alla con su'),
  es: words('el la los las de del y e para por en a al con sobre'),
  pt: words('o os a as de da do das dos e para em no na'),
  nl: words('de het een van voor en in te tot op aan der'),
};

/** Prepositions that can turn a name's sense around. */
export const OPPOSING_WORDS = words('gegen ohne against without contre sans');

/** The ends of words for bodies that are commonly numbered. */
export const NUMBERED_BODY =
  /(?:abteilung|section|sektion|sezione|division|regiment|régiment|bataillon|battalion|brigade|korps|corps|armee|army|armée|geschwader|staffel|squadron|kompanie|company|batterie|battery|flottille|flotte|fleet|klinik|clinic|schule|school|école|gymnasium|institut|institute|universität|university|université|università|fakultät|faculty|bereich|bezirk|district|referat|dezernat|department|département|kammer|senat|kommission|commission|committee|ausschuss|arbeitsgruppe|lehrstuhl|amt|loge|lodge|local|chapter|unit|wing|werk|klasse|region|kreis|church|kolleg|inspektion|verband|zug|revier|abschnitt|station|wache|chambre|court)$/;

/** After these, a Roman number or an ordinal belongs to a ruler or an event. */
export const REGNAL_NAMES =
  words(`adolf albert albrecht alexander alexandre alfons alfonso august baudouin benedict benedikt carl
  carlos carlo charles christian clemens edward eduard elisabeth elizabeth emanuele ernst federico felipe ferdinand francis franz
  françois frederick frederik friedrich georg george giovanni gregor gregory gustaf gustav haakon hassan heinrich henri henry james
  jean joão johann johannes john josef joseph juan karl katharina konrad leo leopold léopold louis ludwig malcolm margrethe
  maximilian mohamed mohammed moritz napoleon napoléon nikolaus olav oscar otto pablo paolo paul paweł pawła pedro peter philip
  philipp philippe pie pio pius rainier ramses richard rudolf sixtus umberto wilhelm willem william
  vatican vatikanum vaticanum war weltkrieg`);

export const RULER_TITLES =
  words(`kaiser kaiserin könig königin papst zar herzog großherzog kurfürst fürst prinz graf landgraf
  king queen pope emperor prince roi reine pape rey papa sultan`);

/** Before these, an ordinal is part of a date or a set phrase. */
export const NOT_COUNTED = words(`januar februar märz april mai juni juli august september oktober november dezember
  january february march may june july october december janvier février mars avril juin juillet août septembre octobre novembre décembre
  jahrhundert jahrhunderts jh century centuries siècle jahrtausend millennium welt weltkrieg weltkriegs weltkrieges world monde reich
  reichs reiches hilfe aid nation nations ministre minister league avenue street language day hand age alter lebensalter bildungsweg
  bildungswegs generation orden order säule liga bundesliga`);
