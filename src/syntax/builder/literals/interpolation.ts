import type { Token as GrammarToken } from "antlr4ng";
import { invalidLiteral } from "../../../diagnostics/catalogue/syntax.js";
import { placeToken } from "../../lexer/token.js";
import { written } from "../../marking/marked-token.js";
import { TokenRange } from "../../marking/token-range.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { Expression, Interpolation } from "../../tree/index.js";
import type { Builder } from "../builder.js";
import { unescape } from "./strings.js";

/** A builder for code that stands inside a string token. */
export function fragmentBuilder(lines: Builder, at: GrammarToken, text: string, startsStatement = false): Builder {
  const { file } = lines;
  const place = written(at);
  const tokens = startsStatement
    ? file.lexer.lex({ path: place.source.path, text }).tokens.map((token) => placeToken(token, place))
    : file.preprocessor.expandFragment(file.lexer.lexFragment(text, place));
  return lines.inner(new TokenRange(tokens, tokens.length, at.start), 0);
}

/** `::` starts the format. A single `:` does too, under /allowdot. */
function buildHole(lines: Builder, token: GrammarToken, text: string): Interpolation {
  const doubled = text.indexOf("::");
  const colon = doubled < 0 && lines.file.switchAt("allowdot", token.start) ? text.indexOf(":") : doubled;
  const format = colon > 0 ? text.slice(colon + (doubled < 0 ? 1 : 2)).trimEnd() : undefined;
  const fragment = fragmentBuilder(lines, token, colon > 0 ? text.slice(0, colon) : text);
  return { value: fragment.read("holeLine"), format: format || undefined };
}

const escapedControls: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/** `body` holds a brace. In a string with holes, X# knows only the escapes `\n`, `\r`, `\t`, `\"` and `\\`. */
export function buildInterpolated(lines: Builder, token: GrammarToken, body: string, hasEscapes: boolean): Expression {
  const { start } = token;
  const fail = (reason: string): SyntaxFailure =>
    new SyntaxFailure(start, invalidLiteral("This interpolated string", reason));
  const parts: Interpolation[] = [];
  let text = "";
  let depth = 0;
  const endPart = (part: Interpolation): void => {
    if (part !== "") parts.push(part);
    text = "";
  };
  for (let at = 0; at < body.length; at++) {
    const character = body.charAt(at);
    const isBrace = character === "{" || character === "}";
    if (hasEscapes && character === "\\" && !"{}".includes(body.charAt(at + 1))) {
      const letter = body.charAt(++at);
      text += escapedControls[letter.toLowerCase()] ?? letter;
    } else if (!isBrace) text += hasEscapes && character === "\\" ? "" : character;
    else if (depth === 0 && body[at + 1] === character) text += body.charAt(at++);
    else if (character === "{") {
      if (depth++ === 0) endPart(text);
      else text += character;
    } else if (depth === 0) throw fail("a '}' that closes no hole must be doubled");
    else if (--depth === 0) endPart(buildHole(lines, token, text));
    else text += character;
  }
  if (depth > 0) throw fail("a '{' is not closed");
  // Without a hole X# formats nothing, so doubled braces stay doubled.
  if (parts.length === 0) {
    return {
      kind: "literal",
      start,
      end: start,
      literal: { type: "string", value: hasEscapes ? unescape(body) : body },
    };
  }
  endPart(text);
  return { kind: "interpolated", start, end: start, parts };
}
