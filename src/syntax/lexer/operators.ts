const spellings = String.raw`
  ( ) { } [ ] , \ @ # $ : :: := | || |= & && &= - -> -- -= + ++ += / /= % %= ^ ^= < << <<= <= <> > >= >>= ~ ~=
  * *= ** **= ? ?? ??= = == => ! != . .. ... .:`;

/** By the code of the first character, longest first. */
const byFirstCharacter: string[][] = Array.from({ length: 128 }, () => []);
for (const spelling of spellings.trim().split(/\s+/)) byFirstCharacter[spelling.charCodeAt(0)]?.push(spelling);
for (const candidates of byFirstCharacter) candidates.sort((a, b) => b.length - a.length);

/** The longest operator or punctuation mark at an offset. */
export function operatorAt(text: string, start: number): string | undefined {
  for (const spelling of byFirstCharacter[text.charCodeAt(start)] ?? []) {
    if (spelling.length === 1 || text.startsWith(spelling, start)) return spelling;
  }
  return undefined;
}

/** After these, every word is a name. */
export function isMemberOperator(key: string): boolean {
  return key === ":" || key === "." || key === "->" || key === "::" || key === ".:";
}
