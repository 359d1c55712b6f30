import type { TokenStream } from "antlr4ng";
import { expectedSyntax, strayCharacter, unclosedText, unexpectedText } from "../../diagnostics/catalogue/syntax.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import { XSharpParser as T } from "../generated/XSharpParser.js";
import type { Token } from "../lexer/token.js";
import { written } from "../marking/marked-token.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type { ExpectedTokens } from "./expected-tokens.js";

/** A message names one thing that could have come next: the first of these that the grammar allows there. */
const expectations: readonly (readonly [number, string])[] = [
  [T.NEW_OBJECT, "an expression"],
  [T.ARRAY_OF, "a type"],
  [T.NAME, "a name"],
  [T.DECLARED_NAME, "a name"],
  [T.RPAREN, "')'"],
  [T.RBRACKET, "']'"],
  [T.RBRACE, "'}'"],
  [T.TYPE_CLOSE, "'>'"],
  [T.PIPE, "'|'"],
  [T.UPTO, "TO, UPTO or DOWNTO"],
  [T.SELECT, "SELECT or GROUP"],
  [T.SEQUENCE, "a kind of block, such as SEQUENCE or SCOPE"],
  [T.GET, "GET or SET"],
  [T.OPERATOR_NAME, "an operator that can be overloaded"],
  [T.IMPORT_TEXT, "library.function"],
  [T.IGNORED_TEXT, "METHOD, ACCESS or ASSIGN"],
  [T.INTEGER, "a literal"],
  [T.QUOTED_TEXT, "a literal"],
  [T.ASSIGN, "':='"],
  [T.COMMA, "','"],
  [T.COLON, "':'"],
  [T.LPAREN, "'('"],
  [T.LBRACE, "'{'"],
];

function quote(token: Token): string {
  if (token.kind === "eos") return token.text === ";" ? "';'" : "the end of the line";
  const text = token.text.length > 40 ? `${token.text.slice(0, 37)}...` : token.text;
  return token.kind === "string" || token.kind === "char" ? text : `'${text}'`;
}

function describeInvalid({ text }: Token): Message {
  if (text === "/*") return unclosedText("comment", "*/");
  const opener = /^[cei]*(["'[])/i.exec(text)?.[1];
  if (opener) return unclosedText("string", opener === "[" ? "]" : opener);
  const code = `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  return strayCharacter(/[\p{L}\p{N}\p{P}\p{S}]/u.test(text) ? `'${text}' (${code})` : code);
}

function describe(stream: TokenStream, expected: ExpectedTokens, found: Token): Message {
  if (found.kind === "invalid") return describeInvalid(found);
  const previous = stream.LT(-1);
  if (expected.has(T.EOS) && previous) return unexpectedText(quote(found), quote(written(previous)));
  const wanted = expectations.find(([type]) => expected.has(type))?.[1] ?? T.symbolicNames[expected.types[0] ?? 0];
  return expectedSyntax(wanted ?? "more", quote(found));
}

/** Says why the parser cannot take its current token. */
export function describeMismatch(stream: TokenStream, expected: ExpectedTokens): SyntaxFailure {
  const token = stream.LT(1)!;
  return new SyntaxFailure(token.start, describe(stream, expected, written(token)));
}
