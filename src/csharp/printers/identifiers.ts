const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

export const keywords =
  words(`abstract as base bool break byte case catch char checked class const continue decimal default
  delegate do double else enum event explicit extern false finally fixed float for foreach goto if implicit in int
  interface internal is lock long namespace new null object operator out override params private protected public
  readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint
  ulong unchecked unsafe ushort using virtual void volatile while await __arglist __makeref __reftype __refvalue`);

const typeKeywords = words("async extension file partial record required scoped");

/** Words that are keywords only in one kind of place. */
export const contextualKeywords = {
  /** Unescaped, `field` would silently mean the property's backing field. */
  accessor: words("field"),
  query: words("ascending by descending equals from group into join let on orderby select where"),
  pattern: words("and not or when"),
};

const reserved: ReadonlySet<string>[] = [];

/** Escapes `extra` too, in all that `print` prints. */
export function reserving<Result>(extra: ReadonlySet<string>, print: () => Result): Result {
  reserved.push(extra);
  try {
    return print();
  } finally {
    reserved.pop();
  }
}

export function identifier(name: string): string {
  return keywords.has(name) || (reserved.length > 0 && reserved.some((set) => set.has(name))) ? `@${name}` : name;
}

export function typeIdentifier(name: string): string {
  return typeKeywords.has(name) ? `@${name}` : identifier(name);
}

/** After a dot, `field` is an ordinary name. */
export function memberIdentifier(name: string): string {
  return name === "field" ? name : identifier(name);
}

/** The variable that a pattern declares, after a space. */
export function designation(name: string | undefined): string {
  if (name === undefined) return "";
  return contextualKeywords.pattern.has(name) ? ` @${name}` : ` ${identifier(name)}`;
}
