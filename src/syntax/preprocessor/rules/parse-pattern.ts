import type { Token } from "../../lexer/token.js";
import { malformed } from "../problem.js";
import { closerOf, isComma } from "../token-text.js";
import { PatternReader } from "./pattern-reader.js";
import { wholeMatchName, type MatchMarker, type MatchPart, type Pattern, type ResultPart } from "./pattern.js";

/** `tokens` is what follows `#command` or `#translate`. */
export function parseRule(directive: string, tokens: readonly Token[]): Pattern {
  const arrow = tokens.findIndex(({ key }, at) => key === "=>" && tokens[at - 1]?.key !== "\\");
  if (arrow < 0) throw malformed(directive, "it has no '=>'");
  if (arrow === 0) throw malformed(directive, "nothing stands before '=>'");
  const match = new PatternReader(directive, tokens.slice(0, arrow)).readMatch();
  return completePattern(directive, match, new PatternReader(directive, tokens.slice(arrow + 1)).readResult());
}

/** `tokens` is `Name(a, b) body`. */
export function parseDefineWithParameters(tokens: readonly Token[], ignoresCase: boolean): Pattern {
  const close = closerOf(tokens, 1);
  if (close < 0) throw malformed("#define", "its list of parameters is not closed");
  const nameOf = (token: Token): string => (ignoresCase ? token.key : token.text);
  const match = tokens.slice(0, close + 1).map((token, at): MatchPart => {
    if (at < 2 || at === close || isComma(token)) return { kind: "literal", token };
    if (token.kind !== "word") throw malformed("#define", `'${token.text}' is not the name of a parameter`);
    return { kind: "marker", form: "expression", name: nameOf(token), choices: [], stops: [] };
  });
  const parameters = new Set(tokens.slice(2, close).map(nameOf));
  const result = tokens.slice(close + 1).map((token): ResultPart => {
    if (token.kind !== "word" || !parameters.has(nameOf(token))) return { kind: "literal", token };
    return { kind: "marker", form: "copy", name: nameOf(token), isPasted: false };
  });
  return completePattern("#define", match, result);
}

function flatten(parts: readonly MatchPart[]): MatchPart[] {
  return parts.flatMap((part) => (part.kind === "clause" ? [part, ...flatten(part.parts)] : [part]));
}

function completePattern(directive: string, match: readonly MatchPart[], result: readonly ResultPart[]): Pattern {
  const markers = new Map<string, MatchMarker>();
  const inOrder = flatten(match);
  inOrder.forEach((part, at) => {
    if (part.kind !== "marker") return;
    if (markers.has(part.name)) throw malformed(directive, `two markers are named '${part.name}'`);
    markers.set(part.name, part);
    const takesMany = part.form === "list" || part.form === "wild" || part.form === "mask";
    part.stops = takesMany ? listStops(match, part) : expressionStops(inOrder[at + 1]);
  });
  const used = new Set<string>();
  for (const part of result.flatMap((part) => (part.kind === "clause" ? part.parts : [part]))) {
    if (part.kind !== "marker") continue;
    if (!markers.has(part.name) && part.name !== wholeMatchName) {
      throw malformed(directive, `the result uses the marker '${part.name}', which the pattern lacks`);
    }
    used.add(part.name);
  }
  const isRepeated = (name: string): boolean =>
    name.endsWith("N") && (used.has(name.slice(0, -1)) || used.has(`${name.slice(0, -1)}1`));
  const hasClauses = result.some(({ kind }) => kind === "clause");
  return { match, result, markers, repeated: new Set(hasClauses ? [...used].filter(isRepeated) : []) };
}

function expressionStops(next: MatchPart | undefined): Token[] {
  const literal = next?.kind === "clause" ? next.parts.find(({ kind }) => kind === "literal") : next;
  return literal?.kind === "literal" ? [literal.token] : [];
}

/** The tokens that can come first in these parts, up to the first one that must. */
function leadingTokens(parts: readonly MatchPart[]): Token[] {
  const tokens: Token[] = [];
  for (const part of parts) {
    if (part.kind === "clause") tokens.push(...leadingTokens(part.parts));
    else if (part.kind === "marker") tokens.push(...part.choices.flat());
    else if (!isComma(part.token)) return [...tokens, part.token];
  }
  return tokens;
}

/** Optional clauses come in any order, so any of them ends a list, as does each word that is still to come. */
function listStops(match: readonly MatchPart[], marker: MatchMarker): Token[] {
  const place = match.findIndex((part) => part === marker || flatten([part]).includes(marker));
  if (!match.some(({ kind }) => kind === "clause")) return leadingTokens(match.slice(place + 1));
  return match.flatMap((part, at) => (part.kind === "clause" || at > place ? leadingTokens([part]) : []));
}
