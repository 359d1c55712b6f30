const otherNameStart = /[\p{L}\p{Nl}]/u;
const otherNamePart = /[\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}\p{Cf}]/u;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isNameStart(code: number): boolean {
  const lower = code | 32;
  if ((lower >= 97 && lower <= 122) || code === 95) return true;
  return code > 127 && otherNameStart.test(String.fromCharCode(code));
}

export function isNamePart(code: number): boolean {
  const lower = code | 32;
  if ((lower >= 97 && lower <= 122) || code === 95 || isDigit(code)) return true;
  return code > 127 && otherNamePart.test(String.fromCharCode(code));
}

export function endOfName(text: string, start: number): number {
  let end = start;
  while (end < text.length && isNamePart(text.charCodeAt(end))) end++;
  return end;
}

export function endOfLine(text: string, start: number): number {
  const end = text.indexOf("\n", start);
  return end < 0 ? text.length : end;
}

/** The offset after what a sticky pattern matches at `start`, or -1. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
