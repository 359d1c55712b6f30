import { basename } from "node:path";
import { dialectOf } from "../../../options/dialects.js";
import { placeToken, type Token } from "../../lexer/token.js";
import { headOf } from "../branches/balance.js";
import { taggedName } from "../constant-names.js";
import type { Cursor, Line } from "../cursor.js";
import type { Define } from "../definitions.js";
import { expandDefines, type DefineUse, type ExpandedLine } from "../expander.js";
import type { FileState } from "../file-state.js";
import { Output } from "../output.js";
import { LineProblem } from "../problem.js";
import { nameToken } from "../token-text.js";
import { varyingConstantOf, type VaryingConstant } from "./varying-constant.js";
import { constantValueOf, standsAlone, type ConstantValue } from "./constant-value.js";

type Uses = ExpandedLine["uses"];

/** In tokens. */
const longestConstant = 500;
const globalDeclarations = new Set(["FUNCTION", "PROCEDURE", "GLOBAL", "DEFINE"]);

/**
 * Gives the values of defines their names back. Every define is first expanded as X# would, so rules and conditions
 * see what they would see there; a value that then stands alone as one operand is replaced by the name of a
 * `STATIC DEFINE`.
 */
export class NamedConstants {
  /** Declarations that have no place among the lines of the file: they follow its last one. */
  readonly appendix = new Output();
  /** The tagged name that each plain name, with its header, has in this file. Other values of it stay literals. */
  private readonly tags = new Map<string, string>();
  private globalNames: Set<string> | undefined;
  /** The output up to here is known to hold only USING and DEFINE statements; -1 once it holds more. */
  private preambleLength = 0;

  constructor(private readonly file: FileState) {}

  /** Declares the constant of a `#define` in the source file itself, used or not. False if it is none. */
  declareWritten(cursor: Cursor, line: Line, name: Token): boolean {
    const { file } = this;
    const define = file.definitions.findDefine(name);
    if (!define || !this.isFixed(define)) return false;
    const use = this.useOf(name);
    const value = use && this.valueOf(use.use);
    if (!use || !value || this.tags.has(`${name.text}#`)) return false;
    const isInPlace = this.isBetweenDeclarations(cursor, line);
    const output = isInPlace ? file.output : this.appendix;
    if (this.declare(use.use, use.uses, output) === undefined || !isInPlace) return false;
    for (const trivia of cursor.takeAllTrivia(line.end))
      output.trivia.push({ ...trivia, at: output.tokens.length - 1 });
    return true;
  }

  /** The statement, with names for the values that can have them. */
  restoreNames(
    tokens: readonly Token[],
    uses: Uses,
    accepts: (define: Define) => boolean = () => true,
  ): readonly Token[] {
    if (uses.size === 0) return tokens;
    const result: Token[] = [];
    for (let at = 0, token = tokens[at]; token; token = tokens[at]) {
      let length = 1;
      for (const use of uses.get(token) ?? []) {
        if (!accepts(use.define) || !use.tokens.every((part, offset) => part === tokens[at + offset])) continue;
        const value = this.valueOf(use);
        if (!value || !standsAlone(tokens, at, at + use.tokens.length, value)) continue;
        const tag = this.declare(use, uses, this.appendix);
        if (tag === undefined) continue;
        token = nameToken(tag, use.at);
        length = use.tokens.length;
        break;
      }
      result.push(token);
      at += length;
    }
    return result;
  }

  private useOf(name: Token): { use: DefineUse; uses: Uses } | undefined {
    try {
      const { tokens, uses } = expandDefines(this.file, [name]);
      const use = tokens[0] && uses.get(tokens[0])?.[0];
      return use && { use, uses };
    } catch (error) {
      // It is reported where the define is used.
      if (error instanceof LineProblem) return undefined;
      throw error;
    }
  }

  private valueOf({ define, tokens }: DefineUse): ConstantValue | undefined {
    const { file } = this;
    if (define.guard.length > 0) return varyingConstantOf(file, define) && constantValueOf(tokens);
    const { result: isFixed, symbols } = file.configuration.watching(() => this.isFixed(define));
    const value = isFixed && symbols.length === 0 ? constantValueOf(tokens) : undefined;
    // In a DEFINE a fraction is never a FLOAT, as /vo14 and /vo12 make it elsewhere.
    if (!value || (value.hasFraction && file.isOn("vo14")) || (value.hasDivision && file.isOn("vo12")))
      return undefined;
    return value;
  }

  /** It is the same in every configuration and on every line, and not too long for a constant. */
  private isFixed(define: Define): boolean {
    const pending = [define];
    let length = 0;
    for (const { name, body, guard } of pending) {
      length += body.length;
      if (!name || guard.length > 0 || length > longestConstant) return false;
      for (const token of body) {
        const inner = token.kind === "word" ? this.file.definitions.findDefine(token) : undefined;
        if (inner) pending.push(inner);
        else if (token.kind === "word" && token.key.startsWith("__")) return false;
      }
    }
    return true;
  }

  /** The tagged name, declared in `output` unless it already is; nothing if the name is taken. */
  private declare({ define, tokens }: DefineUse, uses: Uses, output: Output): string | undefined {
    const { name } = define;
    // Old headers define TRUE and FALSE, which need no names.
    if (!name || name.keyword === "TRUE" || name.keyword === "FALSE") return undefined;
    const varying = varyingConstantOf(this.file, define);
    const header = varying || name.source === this.file.source ? undefined : basename(name.source.path);
    const constant = header === undefined ? { name: name.text } : { name: name.text, header };
    const values = varying?.variants.map(([, value]) => value) ?? tokens;
    const tag = taggedName(constant, values.map(({ text }) => text).join(" "));
    const key = `${name.text}#${header ?? ""}`;
    const known = this.tags.get(key);
    if (known !== undefined) return known === tag ? tag : undefined;
    if (name.text.startsWith("@@") || (header === undefined && this.isGlobalName(name))) return undefined;
    this.tags.set(key, tag);
    // A define whose value is just this one has the same tokens, and must not become its value in turn.
    const sameStart = (tokens[0] && uses.get(tokens[0])) ?? [];
    const enclosing = sameStart.slice(0, sameStart.findIndex((use) => use.define === define) + 1);
    // A header's constants are shared with other files, so they cannot build on this file's own.
    const isUsable = (inner: Define): boolean =>
      !enclosing.some((use) => use.define === inner) &&
      (header === undefined || inner.name?.source !== this.file.source);
    if (varying) this.writeVarying(tag, varying);
    else this.write(output, name, this.restoreNames(this.declaration(name, tag, tokens), uses, isUsable));
    return tag;
  }

  private declaration(name: Token, tag: string, value: readonly Token[]): Token[] {
    const { lexer } = this.file;
    return [
      ...lexer.lexFragment("STATIC DEFINE", name),
      nameToken(tag, name),
      ...lexer.lexFragment(":=", name),
      ...value,
    ];
  }

  private write(output: Output, name: Token, declaration: readonly Token[]): void {
    const start = output.tokens.length;
    const eos: Token = { ...name, kind: "eos", text: "\n", key: "\n", keyword: undefined };
    for (const token of [...declaration, eos]) output.tokens.push(placeToken(token, name));
    if (name.source !== this.file.source) output.inclusions.push({ start, end: output.tokens.length - 1, line: 1 });
  }

  private writeVarying(tag: string, { symbol, variants }: VaryingConstant): void {
    const { appendix } = this;
    variants.forEach(([name, value], index) => {
      const isDefined = index === 0;
      const start = appendix.tokens.length;
      appendix.addDirective(isDefined ? `#if ${symbol}` : "#else");
      this.write(appendix, name, this.declaration(name, tag, [value]));
      if (this.file.configuration.isChosen(symbol) === isDefined) return;
      appendix.inactive.push({ start, end: appendix.tokens.length - 1, id: tag });
    });
    appendix.addDirective("#endif");
  }

  /** Before the `#define` or after an `#undef`, the file may declare something of the same spelling. */
  private isGlobalName(name: Token): boolean {
    const declaration = /\b(?:func|proc|glob|(?<!#)defi)\w*[ \t]+(\w+)/gi;
    this.globalNames ??= new Set(Array.from(this.file.source.text.matchAll(declaration), (match) => match[1] ?? ""));
    return this.globalNames.has(name.text);
  }

  private isBetweenDeclarations({ lexed }: Cursor, line: Line): boolean {
    const { tokens } = this.file.output;
    for (let at = this.preambleLength; at >= 0 && at < tokens.length; at = this.preambleLength) {
      const words = tokens.slice(at, at + 3).map(({ keyword }) => keyword);
      const isPreamble = words[0] === "USING" || (words.slice(0, 2).includes("DEFINE") && !words.includes("CLASS"));
      while (at < tokens.length && tokens[at]?.kind !== "eos") at++;
      this.preambleLength = isPreamble ? at + 1 : -1;
    }
    if (this.preambleLength >= 0) return true;
    // In FoxPro the next FUNCTION may be a method.
    if (dialectOf(this.file.options).hasFoxSyntax) return false;
    const next = headOf(lexed.nextStatement(line.end + 1));
    const isCertain = this.file.conditionalDepth === 0 && lexed.tokens[line.end + 1]?.key !== "#INCLUDE";
    return isCertain && globalDeclarations.has(next.keyword) && !next.modifiers.includes("LOCAL");
  }
}
