import { keywords as csharpKeywords } from "../../csharp/printers/identifiers.js";
import { vocabularyOf } from "../../syntax/lexer/keywords.js";
import { escapeText } from "./markup.js";

export interface HighlightedLine {
  readonly text: string;
  /** Escaped. Keywords are in `<b>`, comments in `<i>`, strings in `<q>` and numbers in `<u>`: a big report is mostly these. */
  readonly html: string;
  readonly hasCode: boolean;
}

interface Language {
  /** Its groups are a comment, a string, a directive, a number and a word. */
  readonly tokens: RegExp;
  isKeyword(word: string): boolean;
}

function tokenPattern(comment: string, string: string, word: string): RegExp {
  const blockComment = String.raw`/\*[^]*?(?:\*/|(?![^]))`;
  const directive = String.raw`^[ \t]*#[a-z]+`;
  return new RegExp(String.raw`(${blockComment}|${comment})|(${string})|(${directive})|(\d[\w.]*)|(${word})`, "gim");
}

const xsharpKeywords = vocabularyOf({ shortensKeywords: false, hasXppSyntax: false, hasFoxSyntax: false }).keywords;

// Words after a member operator are matched with it, and so are no keywords.
const xsharp: Language = {
  tokens: tokenPattern(
    String.raw`(?://|&&)[^\n]*|^[ \t]*\*[^\n]*`,
    String.raw`(?:ei?|ie)"(?:[^"\\\n]|\\.)*"?|i?"[^"\n]*"?|c'(?:[^'\\\n]|\\.)*'?|'[^'\n]*'?`,
    String.raw`\.(?:and|or|not|xor|t|f|y|n)\.|(?:[:.#]|@@)?[a-z_\u0080-\uffff][\w\u0080-\uffff]*`,
  ),
  isKeyword: (word) => /^\..*\.$/.test(word) || xsharpKeywords.has(word.toUpperCase()),
};

const contextualKeywords = new Set(
  "add async dynamic get init nameof partial remove set var when where yield".split(" "),
);

const csharp: Language = {
  tokens: tokenPattern(
    String.raw`//[^\n]*|(?<=^#error )[^\n]*`,
    String.raw`\$?@"(?:[^"\n]|"")*"?|\$?"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?`,
    String.raw`[.@]?[a-z_\u0080-\uffff][\w\u0080-\uffff]*`,
  ),
  isKeyword: (word) => csharpKeywords.has(word) || contextualKeywords.has(word),
};

export const highlightXSharp = (text: string): HighlightedLine[] => highlight(text, xsharp);
export const highlightCSharp = (text: string): HighlightedLine[] => highlight(text, csharp);

/** Only colour depends on this, so it need not be the real lexer, and it takes any text. */
function highlight(text: string, language: Language): HighlightedLine[] {
  const plainLines = text.split("\n");
  const lines: HighlightedLine[] = [];
  let html = "";
  let hasCode = false;
  const addPart = (part: string, tag: string): void => {
    if (!part) return;
    html += tag ? `<${tag}>${escapeText(part)}</${tag}>` : escapeText(part);
    hasCode ||= tag !== "i" && /\S/.test(part);
  };
  const endLine = (): void => {
    lines.push({ text: plainLines[lines.length] ?? "", html, hasCode });
    html = "";
    hasCode = false;
  };
  const add = (piece: string, tag: string): void => {
    if (!piece.includes("\n")) return addPart(piece, tag);
    piece.split("\n").forEach((part, i) => {
      if (i > 0) endLine();
      addPart(part, tag);
    });
  };

  let position = 0;
  for (const match of text.matchAll(language.tokens)) {
    const [token, comment, string, directive, number] = match;
    const tag = comment ? "i" : string ? "q" : number ? "u" : directive || language.isKeyword(token) ? "b" : "";
    if (!tag) continue;
    add(text.slice(position, match.index), "");
    add(token, tag);
    position = match.index + token.length;
  }
  add(text.slice(position), "");
  if (html) endLine();
  return lines;
}
