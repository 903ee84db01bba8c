// Articles, pronouns, prepositions, auxiliaries and question words, folded.
const ENGLISH =
  'a an the i me my mine we us our you your it its they them their this that these those there here own ' +
  'am is are was were be been being do does did doing done don doesn didn isn can cannot could should would will ' +
  'shall may might must have has had having how what when where which who why whether ' +
  'to of in on at by for from with into onto about as and or but if so than then too very just also ' +
  'some any please want need way possible'

const BY_LANGUAGE: Record<string, string> = {
  de:
    'der die das den dem des ein eine einen einem einer ich man wir mein meine meinen es ist sind wird werden kann ' +
    'konnen soll muss wie was wo wann warum welche zu zum zur im an auf mit von fur bei aus und oder',
  es:
    'el la los las un una unos unas yo mi mis se es son esta puedo puede debo como que donde cuando cual por para ' +
    'de del en con al y o',
  fr:
    'le la les l un une des du d je j mon ma mes se ce est sont peut puis dois faire comment que qu quoi quel quelle ' +
    'ou quand pourquoi de en dans sur pour par avec au aux et',
  it: 'il lo la i gli le l un una io mio mia si e sono posso puo come cosa che dove quando perche di del della da su per con al o',
  nl: 'de het een ik mijn je zijn kan moet hoe wat waar wanneer waarom welke te van op met voor naar en',
  pl: 'jak co gdzie kiedy dlaczego czy jest sa moge mozna moj moje sie w z na do dla od o i lub',
  pt: 'o os um uma eu meu minha se e sao posso pode como que onde quando qual por para de da dos em no na com ao ou',
  ru: 'как что где когда почему зачем ли я мне мои моя это такое можно нужно в на с к о по для из от и или',
  uk: 'як що де коли чому чи я мені міи це таке можна треба в у на з до про для від і та або',
}

/** English always applies, since readers of any site may ask in it. */
export function fillersOf(languageCode: string): string {
  return Object.hasOwn(BY_LANGUAGE, languageCode) ? `${ENGLISH} ${BY_LANGUAGE[languageCode]}` : ENGLISH
}
