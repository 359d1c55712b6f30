import { cannotRead } from "../../diagnostics/catalogue/cli.js";
import { Failure } from "../../diagnostics/failure.js";
import { isKnownEncoding, readSource, SourceError } from "../../source/decode.js";
import { displayPath } from "../paths.js";

/** The text of a project, solution or configuration file, in any encoding that sources may have, or that XML declares. */
export function readProjectText(path: string, encoding?: string): string {
  try {
    const text = readSource(path, encoding);
    const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']((?!utf)[\w-]+)/i.exec(text)?.[1];
    return declared && isKnownEncoding(declared) ? readSource(path, declared) : text;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { problem } = error;
    const other = problem.kind === "tooLarge" ? "it is too large" : "it is not text";
    throw new Failure(cannotRead(displayPath(path), problem.kind === "unreadable" ? problem.reason : other));
  }
}

/** For a look at a source before it is converted. The conversion itself reports one that cannot be read. */
export function peekAtSource(path: string): string {
  try {
    return readSource(path);
  } catch (error) {
    if (error instanceof SourceError) return "";
    throw error;
  }
}

/** Near enough for a search: strings are emptied, comments removed. */
export function withoutCommentsAndStrings(text: string): string {
  return text.replace(/"[^"\n]*"|'[^'\n]*'|\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|^[ \t]*\*.*/gm, (found) =>
    /^["']/.test(found) ? '""' : " ",
  );
}
