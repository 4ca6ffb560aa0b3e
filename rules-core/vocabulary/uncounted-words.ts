// Words beside which a number counts no body.
import { wordPattern } from './body-words.ts';

/** Months, centuries, wars and laws: their number stands before or after them. */
export const DATE_OR_LAW = wordPattern(`
  janu?(?:ar[iy]?|vier|eiro) janner fe(?:bruar[iy]?|vrier|bbraio|brero|vereiro) marz mar(?:ch|s|zo|co|ca|ta) maart
  a[bpv]rile? ma[iy]o? maggio mei ma[ij]+a jun(?:[ie]|io|ho) juin giugno jul(?:[iy]|io|ho) juillet luglio august(?:us)?
  aout agosto se(?:pt|tt?)i?emb(?:er|re|ro) o(?:[ck]t|tt|ut)[ou]b(?:er|re|ro) novi?emb(?:er|re|ro)
  d[ei][cz]i?emb(?:er|re|ro) gennaio enero
  stycznia lutego kwietnia czerwca lipca sierpnia wrzesnia pazdziernika listopad[au] grudnia ledna unora brezna dubna
  kvetna cervna cervence srpna zari rijna prosince
  (?:[ij]anvar|fevral|aprel|i[ij]?u[nl]|sent[ij]abr|okt[ij]abr|no[ij]abr|dekabr)[ij]a avgusta
  jahrhunderts? jh jahrtausends? century centuries millennium siecles? secol[oi] siglos? seculos? eeuw wieku? stulecia
  stoleti veka? millennio
  *weltkrieg(?:e?s)? kriege?s? wars? guerre guerra *oorlog wojn[aey] valk[ay] svetove vo[ij]n[ay] mirovo[ij]
  § §§ paragra(?:f|ph)[eo]? artikel article articolo articulo artigo art *gesetz(?:buch)? sgb law act amendment title
  loi legge ley lei wet ustawa zakon decreto
`);

/** Set phrases and measures, which follow their number: „Dritte Welt“, „100 Jahre“. */
export const PHRASE_AFTER = wordPattern(`
  welt world monde mondo mundo wereld swiata? sveta? mira? reich(?:e?s)? republi(?:k|c|que|ca|ki|ky) repubblica
  rzeczypospolitej empire hilfe aid hulp pomoc[yi]? nations? ministre minister league liga bundesliga avenue street
  language day hand age eta edad idade wiek alter lebensalter *bildungsweg(?:e?s)? generation orden order ordre ordine
  saule sektor sector settore form internationale? jahre years ans anni anos jaar lat let plus jahreszeiten lander
  sterne zwerge seasons stars rivers
`);

/** What a number after these words belongs to: a house, a council of the Church, a kind of something. */
export const PHRASE_BEFORE = wordPattern(`
  *strasse *str *gasse *weg *platz *allee *damm *ufer *chaussee ring *[ns]ring markt *straat *gracht *laan *plein route
  vati[ck]an(?:um|o)? konzil typ type tipo *stufe phase level covid vitamine? formel formula generation version
`);

/** These open a street's name, and the house number follows that: „Via Roma 12“. */
export const STREET = wordPattern(`
  rue avenue boulevard quai via viale corso piazza calle avenida plaza rua praca ul ulica ulice ulitsa aleja namesti
  prospekt
`);

/** What follows is the name of the person whom the body is named after. */
export const DEDICATION = wordPattern('im imienia imeni');

/** Rulers' names, with the endings of the Slavic genitive. */
export const REGNAL_NAME = wordPattern(`
  (?:ad|rud)ol(?:f|ph)[aeo]? albert[ao]? albrecht ale(?:x|ks|ss|j)and(?:er|r[aeo]) al?fons[eo]? alphonse amedeo
  august[ao]? baudouin boudewijn bened(?:ikta?|ict|etto) benoit bento boleslawa? [ck]arl(?:a|os?)? karel karola?
  charles [ck]h?ristian [ck]lemens clemente? ed[uw]ard[ao]? edouard eli[sz]abeth ekateriny emanuele enrique ernst
  fe[dr]erico felipe ferdinand[ao]? fernando filippo fran(?:cis|z|cois|cesco) frederi[ck]k? friedrich george? giovanni
  gregor(?:y|io)? guillaume gusta[fv] haakon hassan heinrich henr[iy] henryka isabel(?:la)? ivana? jaime jaume james
  jana? jean joao johann(?:es)? john jose(?:f|ph)?a? juan katharina kazimierza konrad leon?e? leopold[ao]? louis ludwig
  lui[sz] malcolm manuel margrethe maria maximilian mieszka mohamm?ed moritz napoleone? nikola(?:us|ja) olav oscar
  otakara otto pablo paolo paulo? pawe?la? pavla pedro peter petra philipp?e? pi(?:e|o|us) piusa rainier rama ramses
  richard sancho sixtus umberto vaclava wilhelm willem william wladyslawa? zygmunta?
`);

export const RULER_TITLE = wordPattern(`
  kaiser(?:in)? konig(?:in)? papst zar *herzog *furst prinz *graf king queen pope emperor prince roi reine pape re rey
  rei reina papa dom koning krola krale carja sultan
`);
