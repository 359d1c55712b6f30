import type { SourceText } from "./lexer/token.js";
import type { Preprocessed } from "./preprocessor/preprocess.js";
import type { TokenTable } from "./tree/index.js";

/** Keeps of the tokens only their places, so that they can be dropped with the parse trees. */
export function buildTokenTable(
  source: SourceText,
  {
    tokens,
    expansions,
    inclusions,
    lineCount,
  }: Pick<Preprocessed, "tokens" | "expansions" | "inclusions" | "lineCount">,
): TokenTable {
  const size = tokens.length + 1;
  const files = [source];
  // Shared, so that sending the table to other threads copies nothing.
  const memory = new SharedArrayBuffer(14 * size);
  const startOffset = new Int32Array(memory, 0, size).fill(source.text.length, tokens.length);
  const endOffset = new Int32Array(memory, 4 * size, size).fill(source.text.length, tokens.length);
  const file = new Uint16Array(memory, 12 * size, size);
  const line = new Int32Array(memory, 8 * size, size).fill(Math.max(lineCount, 1), tokens.length);
  tokens.forEach((token, index) => {
    if (token.source !== source) {
      const known = files.indexOf(token.source);
      file[index] = known < 0 ? files.push(token.source) - 1 : known;
    }
    startOffset[index] = token.start;
    endOffset[index] = token.end;
    line[index] = token.line;
  });
  for (const inclusion of inclusions) line.fill(inclusion.line, inclusion.start, inclusion.end + 1);
  return { files, file, startOffset, endOffset, line, expansions };
}
