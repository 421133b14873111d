// Statistics often take a few French names for Polish or Czech ones, so Western spelling gets the first word.

/** The accented letters of each Western language. A Western word keeps to one of them. */
const ALPHABETS = [
  /^[a-zàâæçéèêëîïôœùûüÿ]+$/, // French
  /^([a-záéíóúü]|ñ(?=[aeiouáéíóú]))+$/, // Spanish, Irish
  /^([a-záàâçéêíóôúü]|ã(?=[eos]|$)|õ(?=e))+$/, // Portuguese
  /^[a-zàçèéíïòóúü]+$/, // Catalan
  /^[a-z]*ì$/, // Italian
  /^[a-zäöüßåéšž]+$/, // German, Swedish, Finnish
  /^[a-zæøåé]+$/, // Danish, Norwegian
  /^[a-záðéíóúýþæö]+$/, // Icelandic
];

/** What those allow, but only misread Central European letters give: "Petroviæ", "Èech", "Gêsi", "Ondøej". */
const UNLIKELY = /iæ$|^[èð][a-z]*[aeiou]|è[aiou]|œ[^iudt]|ê[bdkz]|øe[jzk]|eò|ûc[sz]/;

/** The share of the words outside ASCII that read as Western ones. */
export function westernShare(text: string): number {
  const words = (text.match(/[^ -@[-`{-~\s’‘“”„«»–—…´]+/g) ?? []).filter((word) => /[^ -~]/.test(word));
  return words.length === 0 ? 1 : words.filter(isWestern).length / words.length;
}

function isWestern(word: string): boolean {
  const letters = word.replace(/^[¡¿€§]|[ºª°²®©™€]$|^[£×½³•·]$/g, "").replace(/l·l/, "ll");
  const lower = letters.toLowerCase();
  if (lower.length < 2) return /^[a-zàåéèøóúíášž]?$/.test(lower);
  const hasOddCapital = /\p{Ll}(?![A-Z])\p{Lu}/u.test(letters);
  const isMostlyAscii = /[a-z]/.test(lower) && !/[^a-z]{3}/.test(lower);
  return isMostlyAscii && !hasOddCapital && !UNLIKELY.test(lower) && ALPHABETS.some((all) => all.test(lower));
}
