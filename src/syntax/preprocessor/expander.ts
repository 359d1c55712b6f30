import * as messages from "../../diagnostics/catalogue/preprocessor.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import { dialectOf } from "../../options/dialects.js";
import { placeToken, type Token } from "../lexer/token.js";
import type { Define } from "./definitions.js";
import type { FileState } from "./file-state.js";
import { limits } from "./limits.js";
import { LineProblem } from "./problem.js";
import { assignmentOperators } from "./rules/expression-extent.js";
import { matchRule, type Match } from "./rules/match.js";
import { buildResult } from "./rules/result.js";
import type { Rule } from "./rules/rule.js";
import { appendAll, closerOf, stringToken } from "./token-text.js";

/** One replacement of a define's name by its value. */
export interface DefineUse {
  readonly define: Define;
  /** The name as it stood in the line. */
  readonly at: Token;
  readonly tokens: readonly Token[];
}

export interface ExpandedLine {
  /** Statements with `eos` between them. One that a rule gave may be a directive. */
  readonly tokens: readonly Token[];
  /** The rule that each token came out of. */
  readonly origins: ReadonlyMap<Token, string>;
  /** By the first token of the value, the outermost first. */
  readonly uses: ReadonlyMap<Token, readonly DefineUse[]>;
  readonly warnings: readonly (readonly [Token, Message])[];
}

/** Applies defines, then `#translate`s, then `#command`s, until none fits. @throws LineProblem */
export function expandLine(file: FileState, tokens: readonly Token[]): ExpandedLine {
  const expander = new Expander(file, true);
  return expander.finish(expander.expandStatements(tokens, 0));
}

/** Applies defines and predefined macros only. @throws LineProblem */
export function expandDefines(file: FileState, tokens: readonly Token[]): ExpandedLine {
  const expander = new Expander(file, false);
  return expander.finish(expander.replaceDefines(tokens, []));
}

const continuesName = new Set([":", ".", "->", "++", "--", "?"]);

/** `find := x`, `run:Start()` and `Close()` use a name; as standard commands they could not compile. */
function usesFirstWordAsName([, second, third]: readonly Token[]): boolean {
  if (!second) return false;
  if (assignmentOperators.has(second.key) || (second.key === "(" && third?.key === ")")) return true;
  return !second.spaced && continuesName.has(second.key);
}

function touchesDot(tokens: readonly Token[], at: number): boolean {
  const next = tokens[at + 1];
  return (tokens[at - 1]?.key === "." && !tokens[at]?.spaced) || (next?.key === "." && !next.spaced);
}

class Expander {
  private readonly origins = new Map<Token, string>();
  private readonly uses = new Map<Token, DefineUse[]>();
  private readonly warnings: [Token, Message][] = [];
  private readonly applied: Rule[] = [];

  constructor(
    private readonly file: FileState,
    private readonly isCode: boolean,
  ) {}

  finish(tokens: readonly Token[]): ExpandedLine {
    return { tokens, origins: this.origins, uses: this.uses, warnings: this.warnings };
  }

  expandStatements(line: readonly Token[], depth: number): readonly Token[] {
    if (depth > limits.nesting) throw this.endless();
    const tokens = this.replaceWithin(line);
    const result: Token[] = [];
    let followsPlainStatement = false;
    for (let at = 0; at < tokens.length; at++) {
      let end = at;
      while (end < tokens.length && tokens[end]?.kind !== "eos") end++;
      // X# looks for commands after a `;` only behind another command, so there `Skip(1)` is a call.
      const isCall = followsPlainStatement && tokens[at + 1]?.key === "(" && closerOf(tokens, at + 1) === end - 1;
      // The first statement of a written line is matched with the rest in view: a wild marker takes that too.
      const statement = tokens.slice(at, at === 0 && depth === 0 ? undefined : end);
      const match = isCall ? undefined : this.findCommand(statement);
      if (match) {
        appendAll(result, this.applyCommand(match, statement, end - at, depth));
        end = at + match.end;
      } else {
        appendAll(result, tokens.slice(at, end));
        if (depth === 0 && at === 0) followsPlainStatement = true;
      }
      const separator = tokens[end];
      if (separator) result.push(separator);
      this.checkSize(result.length);
      at = end;
    }
    return result;
  }

  private findCommand(statement: readonly Token[]): Match | undefined {
    const [first] = statement;
    const { definitions, budget } = this.file;
    if (!first || !definitions.commandTriggers.has(first.key)) return undefined;
    const isName = usesFirstWordAsName(statement);
    const find = (inAnyOrder: boolean): Match | undefined =>
      definitions.findRule(first, true, (rule) => {
        if (rule.isStandard && (isName || inAnyOrder)) return undefined;
        return matchRule(rule, statement, 0, inAnyOrder || rule.isStandard, budget);
      });
    return find(false) ?? find(true);
  }

  private applyCommand(match: Match, tokens: readonly Token[], firstEnd: number, depth: number): readonly Token[] {
    const swallowed = match.end > firstEnd ? tokens[firstEnd + 1] : undefined;
    if (swallowed) {
      this.warnings.push([swallowed, messages.compilerOddity(`${match.rule.name} also takes what follows the ';'`)]);
    }
    const result = this.apply(match, tokens);
    return this.changesNothing(match, tokens, result) ? result : this.expandStatements(result, depth + 1);
  }

  /** Defines and `#translate`s. */
  private replaceWithin(line: readonly Token[]): readonly Token[] {
    let tokens = this.replaceDefines(line, []);
    for (let round = 0; round <= limits.nesting; round++) {
      const translated = this.translate(tokens);
      if (!translated) return tokens;
      tokens = this.replaceDefines(translated, []);
    }
    throw this.endless();
  }

  /** One pass from left to right, which reads each result again. Nothing if no rule changed the line. */
  private translate(line: readonly Token[]): Token[] | undefined {
    const { definitions, budget } = this.file;
    if (!line.some(({ key }) => definitions.triggers.has(key))) return undefined;
    const done: Token[] = [];
    // A result is written over what has been read, so the rest of a long line seldom has to move.
    let buffer = [...line];
    let changed = false;
    for (let at = 0, repeats = 0, token = buffer[at]; token; token = buffer[at]) {
      const match = definitions.triggers.has(token.key)
        ? definitions.findRule(token, false, (rule) => matchRule(rule, buffer, at, false, budget))
        : undefined;
      const result = match && this.apply(match, buffer);
      if (!match || !result || this.changesNothing(match, buffer, result)) {
        done.push(token);
        repeats = 0;
        at++;
        continue;
      }
      if (++repeats > limits.nesting) throw this.endless();
      changed = true;
      at = match.end - result.length;
      if (at < 0) {
        const room = buffer.length - at;
        buffer = new Array<Token>(room).fill(token).concat(buffer);
        at += room;
      }
      result.forEach((part, offset) => (buffer[at + offset] = part));
      this.checkSize(done.length + buffer.length - at);
    }
    return changed ? done : undefined;
  }

  private changesNothing({ start, end }: Match, tokens: readonly Token[], result: readonly Token[]): boolean {
    return result.length === end - start && result.every(({ key }, at) => key === tokens[start + at]?.key);
  }

  private apply(match: Match, tokens: readonly Token[]): Token[] {
    if (this.applied.push(match.rule) > limits.rewritesPerLine) throw this.endless();
    const { lexer, options, budget } = this.file;
    const nothing = dialectOf(options).hasRuntimeTypes ? "NIL" : "NULL";
    const result = buildResult(match, tokens, { lexer, nothing, checkSize: (size) => this.checkSize(size) });
    budget.spend(result.length * 10);
    // What the user wrote is the outermost rule, so that is the one to name.
    const first = tokens[match.start];
    const name = (first && this.origins.get(first)) ?? match.rule.name;
    for (const token of result) if (!this.origins.has(token)) this.origins.set(token, name);
    return result;
  }

  /** Names the rules that were applied last, back to where the last one was applied before. */
  private endless(): LineProblem {
    const last = this.applied.at(-1);
    const previous = last ? this.applied.lastIndexOf(last, -2) : -1;
    const cycle = this.applied.slice(Math.max(previous, this.applied.length - 10, 0));
    return new LineProblem(messages.endlessExpansion(cycle.map(({ name }) => name)));
  }

  private checkSize(size: number): void {
    if (size <= limits.tokensPerLine) return;
    const culprit = this.applied.at(-1)?.name ?? "#define";
    throw new LineProblem(messages.preprocessorLimit(`tokens in a line (by ${culprit})`, limits.tokensPerLine));
  }

  /** `open` holds the defines whose values are being expanded. */
  replaceDefines(tokens: readonly Token[], open: readonly Define[]): readonly Token[] {
    const { triggers } = this.file.definitions;
    let result: Token[] | undefined;
    for (let at = 0, token = tokens[at]; token; token = tokens[++at]) {
      const isCandidate = token.kind === "word" && triggers.has(token.key) && !touchesDot(tokens, at);
      const value = isCandidate ? this.valueOf(token, open) : undefined;
      if (!value) result?.push(token);
      else {
        appendAll((result ??= tokens.slice(0, at)), value);
        this.checkSize(result.length);
      }
    }
    return result ?? tokens;
  }

  private valueOf(name: Token, open: readonly Define[]): readonly Token[] | undefined {
    const { definitions } = this.file;
    const define = this.isCode ? definitions.findDefineInCode(name) : definitions.findDefine(name);
    if (!define) return this.macroValue(name);
    if (open.includes(define)) {
      const cycle = [...open.slice(open.indexOf(define)), define];
      throw new LineProblem(messages.endlessExpansion(cycle.map(({ name }) => `#define ${name?.text ?? ""}`)));
    }
    if (open.length > limits.nesting)
      throw new LineProblem(messages.preprocessorLimit("nested defines", limits.nesting));
    const body = define.body.map((token, at) => placeToken(token, name, name, at === 0 ? name.spaced : token.spaced));
    const tokens = this.replaceDefines(body, [...open, define]);
    this.file.budget.spend(10 + body.length * 10 + tokens.length);
    const [first] = tokens;
    if (first) this.uses.set(first, [{ define, at: name, tokens }, ...(this.uses.get(first) ?? [])]);
    if (open.length === 0) {
      const origin = this.origins.get(name) ?? `#define ${name.text}`;
      for (const token of tokens) this.origins.set(token, origin);
    }
    return tokens;
  }

  private macroValue(name: Token): Token[] | undefined {
    const macro = this.file.macroValue(name);
    if (!macro) return undefined;
    const { value, isStandIn } = macro;
    if (isStandIn) this.warnings.push([name, messages.buildDependentMacro(name.key, String(value))]);
    if (typeof value === "string") return [stringToken(value, name)];
    return this.file.lexer.lexFragment(` ${String(value).toUpperCase()}`, name);
  }
}
