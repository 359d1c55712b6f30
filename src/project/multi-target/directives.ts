/** Undefined for what depends on a symbol that is not known, such as DEBUG. */
export type Truth = boolean | undefined;
export type Symbols = (name: string) => Truth;

function not(value: Truth): Truth {
  return value === undefined ? undefined : !value;
}

function and(a: Truth, b: Truth): Truth {
  return a === false || b === false ? false : a && b;
}

function or(a: Truth, b: Truth): Truth {
  return not(and(not(a), not(b)));
}

function evaluate(condition: string, symbols: Symbols): Truth {
  const tokens = condition.replace(/\/\/.*/, "").match(/\w+|&&|\|\||[=!]=|[!()]/g) ?? [];
  if (tokens.some((token) => token.endsWith("="))) return undefined;
  let position = 0;
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;
  const readOperand = (): Truth => {
    if (take("!")) return not(readOperand());
    if (take("true")) return true;
    if (take("false")) return false;
    if (!take("(")) return symbols(tokens[position++] ?? "");
    const value = readOr();
    take(")");
    return value;
  };
  const readAnd = (): Truth => {
    const first = readOperand();
    return take("&&") ? and(first, readAnd()) : first;
  };
  const readOr = (): Truth => {
    const first = readAnd();
    return take("||") ? or(first, readOr()) : first;
  };
  return readOr();
}

export interface LineState {
  /** Whether some build with these symbols compiles the line. A directive counts as part of what is around it. */
  readonly isCompiled: boolean;
  /** It is a directive of an `#if` whose outcome the symbols settle. */
  readonly isSettled: boolean;
  /** The directives of the branches that it is in, starts or ends. */
  readonly path: string;
}

interface Branch {
  readonly directive: string;
  readonly isTaken: Truth;
  /** Whether it, or an earlier branch of its `#if`, is taken. */
  readonly isAnyTaken: Truth;
  readonly isSettled: boolean;
}

function endsInComment(line: string, startsInComment: boolean): boolean {
  const text = startsInComment ? `/*${line}` : line;
  const tokens = text.includes("/*")
    ? text.match(/@"(?:[^"]|"")*"|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*|\/\*.*?(?:\*\/|$)/g)
    : null;
  const last = tokens?.at(-1) ?? "";
  return last.startsWith("/*") && !last.slice(2).endsWith("*/");
}

function branchOf(keyword: string, condition: string, before: Branch | undefined, symbols: Symbols): Branch {
  const holds = keyword === "else" ? true : evaluate(condition, symbols);
  const wasTaken = before ? before.isAnyTaken : false;
  return {
    directive: `${before?.directive ?? ""}#${keyword}${condition}`,
    isTaken: and(not(wasTaken), holds),
    isAnyTaken: or(wasTaken, holds),
    isSettled: before ? before.isSettled : holds !== undefined,
  };
}

/** Follows the `#if` directives of C# text. Undefined when they do not pair up. */
export function followDirectives(lines: readonly string[], symbols: Symbols): LineState[] | undefined {
  const open: Branch[] = [];
  const states: LineState[] = [];
  let isInComment = false;
  for (const line of lines) {
    const parts: readonly string[] = isInComment ? [] : (/^\s*#(if|elif|else|endif)\b(.*)/.exec(line) ?? []);
    const [, keyword, condition = ""] = parts;
    isInComment = !keyword && endsInComment(line, isInComment);
    const before = keyword && keyword !== "if" ? open.pop() : undefined;
    if (keyword && keyword !== "if" && !before) return undefined;
    const branch = keyword && keyword !== "endif" ? branchOf(keyword, condition, before, symbols) : undefined;
    states.push(stateWithin(open, branch ?? before));
    if (branch) open.push(branch);
  }
  return open.length === 0 ? states : undefined;
}

function stateWithin(open: readonly Branch[], own: Branch | undefined): LineState {
  return {
    isCompiled: open.every(({ isTaken }) => isTaken !== false),
    isSettled: own?.isSettled ?? false,
    path: [...open, ...(own ? [own] : [])].map(({ directive }) => directive).join(" "),
  };
}
