const signs: Readonly<Record<string, string>> = {
  '٫': '.',
  '．': '.',
  '،': ',',
  '，': ',',
  '٬': "'",
  '’': "'",
  '−': '-',
}

/** With the digits and signs of any script as ASCII, and without the unseen marks that set a direction. */
export function inAscii(text: string): string {
  const plain = text.replaceAll(/\p{Cf}/gu, '').replaceAll(/[^ -~]/gu, (sign) => signs[sign] ?? digitOf(sign))
  return plain.trim()
}

/** Unicode lays each script's digits out in a row, from zero. */
function digitOf(sign: string): string {
  let steps = 0
  while (/\p{Nd}/u.test(String.fromCodePoint((sign.codePointAt(0) ?? 0) - steps))) steps++
  return steps === 0 ? sign : String((steps - 1) % 10)
}
