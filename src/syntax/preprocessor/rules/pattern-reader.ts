import type { Token } from "../../lexer/token.js";
import { limits } from "../limits.js";
import { malformed } from "../problem.js";
import { isComma } from "../token-text.js";
import type { Literal, MatchMarker, MatchPart, ResultMarker, ResultPart } from "./pattern.js";

/** By the tokens before and after the name, inside the angle brackets. */
const matchForms: Readonly<Record<string, MatchMarker["form"]>> = {
  _: "expression",
  "_,...": "list",
  "*_*": "wild",
  "(_)": "extended",
  "%_%": "mask",
};

const resultForms: Readonly<Record<string, ResultMarker["form"]>> = {
  _: "copy",
  "(_)": "smartString",
  "{_}": "block",
  "._.": "logic",
  "!_!": "orNil",
  "^_^": "inFull",
};

function continuesWord(form: ResultMarker["form"], before: Token | undefined): boolean {
  return before?.kind === "word" && (form === "inFull" || (form === "copy" && before.keyword === undefined));
}

/** Reads one side of a `#command` or `#translate`. */
export class PatternReader {
  private readonly tokens: Token[];
  private at = 0;

  constructor(
    private readonly directive: string,
    tokens: readonly Token[],
  ) {
    this.tokens = [...tokens];
  }

  readMatch(depth = 0): MatchPart[] {
    if (depth > limits.nesting) throw malformed(this.directive, "its clauses are nested too deeply");
    const parts: MatchPart[] = [];
    for (let token = this.tokens[this.at]; token; token = this.tokens[this.at]) {
      if (token.key === "]" && depth > 0) {
        this.at++;
        if (parts.length === 0) throw malformed(this.directive, "an optional clause is empty");
        return parts;
      }
      if (token.key === "[") {
        this.at++;
        parts.push({ kind: "clause", parts: this.readMatch(depth + 1) });
      } else parts.push(this.readMatchMarker() ?? this.readLiteral(token));
    }
    if (depth > 0) throw malformed(this.directive, "a '[' is not closed");
    return parts;
  }

  readResult(): ResultPart[] {
    const parts: ResultPart[] = [];
    let clause: (Literal | ResultMarker)[] | undefined;
    for (let token = this.tokens[this.at]; token; token = this.tokens[this.at]) {
      if (token.key === "[") {
        if (clause) throw malformed(this.directive, "clauses of a result cannot be nested; write \\[ for a bracket");
        this.at++;
        parts.push({ kind: "clause", parts: (clause = []) });
      } else if (token.key === "]" && clause) {
        if (!clause.some(({ kind }) => kind === "marker")) {
          throw malformed(this.directive, "a clause of the result holds no marker; write \\[ for a bracket");
        }
        this.at++;
        clause = undefined;
      } else (clause ?? parts).push(this.readResultMarker() ?? this.readLiteral(token));
    }
    if (clause) throw malformed(this.directive, "a '[' is not closed");
    return parts;
  }

  private readLiteral(token: Token): Literal {
    const escaped = token.key === "\\" ? this.tokens[this.at + 1] : undefined;
    this.at += escaped ? 2 : 1;
    return { kind: "literal", token: escaped ? { ...escaped, spaced: token.spaced } : token };
  }

  private readMatchMarker(): MatchMarker | undefined {
    const [open, name, colon] = this.tokens.slice(this.at, this.at + 3);
    if (open?.key !== "<" || !name) return undefined;
    const marker = { kind: "marker", choices: [], stops: [] } as const;
    if (name.kind === "word" && colon?.key === ":") {
      return { ...marker, form: "choice", name: name.key, choices: this.readChoices(name) };
    }
    if (name.kind === "symbol" && this.closeMarker(this.at + 2)) {
      return { ...marker, form: "single", name: name.text.slice(1).toUpperCase() };
    }
    const named = this.readNamed(this.at, matchForms);
    return named && { ...marker, ...named };
  }

  private readChoices(name: Token): Token[][] {
    let choice: Token[] = [];
    const choices = [choice];
    for (let at = this.at + 3; !this.closeMarker(at); at++) {
      const token = this.tokens[at];
      if (!token) throw malformed(this.directive, `the marker '${name.text}' lacks its '>'`);
      if (isComma(token)) choices.push((choice = []));
      else choice.push(token);
    }
    return choices.filter(({ length }) => length > 0);
  }

  private readResultMarker(): ResultMarker | undefined {
    const [open, inner] = this.tokens.slice(this.at, this.at + 2);
    const before = this.tokens[this.at - 1];
    const marker = { kind: "marker", isPasted: false } as const;
    if (open?.key === "#" && inner?.key === "<") {
      const named = this.readNamed(this.at + 1, { _: "alwaysString" } as const);
      return named && { ...marker, ...named };
    }
    if (open?.key !== "<" || !inner) return undefined;
    // The lexer has already made one token of `"name"`, and of `.n.` or `.or.`.
    const delimited = /^(["'.])(\w+)\1$/.exec(inner.text);
    if (delimited?.[2] && this.closeMarker(this.at + 2)) {
      return { ...marker, form: delimited[1] === "." ? "logic" : "string", name: delimited[2].toUpperCase() };
    }
    const named = this.readNamed(this.at, resultForms);
    return named && { ...marker, ...named, isPasted: !open.spaced && continuesWord(named.form, before) };
  }

  private readNamed<Form>(
    open: number,
    forms: Readonly<Record<string, Form>>,
  ): { form: Form; name: string } | undefined {
    for (const length of [1, 3]) {
      const inside = this.tokens.slice(open + 1, open + 1 + length);
      const form = forms[inside.map(({ kind, key }) => (kind === "word" ? "_" : key)).join("")];
      const name = inside.find(({ kind }) => kind === "word")?.key;
      if (form !== undefined && name !== undefined && this.closeMarker(open + 1 + length)) return { form, name };
    }
    return undefined;
  }

  /** Moves past the `>` at `at`, if there is one. In `<a>=<b>` it is half of a token. */
  private closeMarker(at: number): boolean {
    const token = this.tokens[at];
    if (token?.key === ">") this.at = at + 1;
    else if (token?.key === ">=") {
      this.tokens[at] = { ...token, text: "=", key: "=", start: token.start + 1 };
      this.at = at;
    } else return false;
    return true;
  }
}
