/** A place where a resource script or its header names a file. */
export interface FileMention {
  /** `maybe` is the value of a `#define`, which counts only if there is such a file. */
  readonly kind: "header" | "resource" | "maybe";
  /** The path, without quotes. */
  readonly written: string;
  /** Where it stands in the text, quotes included. */
  readonly start: number;
  readonly end: number;
  /** Where its line, or its resource, starts. */
  readonly statementStart: number;
  /** The name and type of a resource. */
  readonly resource?: string;
}

const memoryFlags = "PRELOAD|LOADONCALL|FIXED|MOVEABLE|DISCARDABLE|PURE|IMPURE|SHARED|NONSHARED";
const notAName =
  "(?!(?:CAPTION|CLASS|FONT|STYLE|EXSTYLE|MENUITEM|POPUP|VALUE|BLOCK|BEGIN|END|STRINGTABLE|LANGUAGE)\\s)";
const patterns = {
  header: /^[ \t]*#[ \t]*include[ \t]*(?<path>"[^"\n]+"|<[^>\n]+>)/dgim,
  maybe: /^[ \t]*#[ \t]*define[ \t]+\w+[ \t]+(?<path>"[^"\n]+\.\w+")/dgim,
  resource: new RegExp(
    `^[ \\t]*${notAName}(?<resource>[^\\s#,{}]+[ \\t]+[^\\s,{}]+)(?:[ \\t]+(?:${memoryFlags}))*\\s+(?<path>"[^"\\n]+"|[^\\s",]*[.\\\\][^\\s",]+)[ \\t\\r]*$`,
    "dgim",
  ),
};

function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

/** Comments and the contents of blocks become spaces, so every offset stays. Directives in a block are kept. */
function outline(text: string): string {
  let depth = 0;
  const pieces = /\/\*[^]*?\*\/|\/\/.*|;.*|^[ \t]*#(?:"[^"\n]*"|[^\n/;]|\/(?![/*]))*|"[^"\n]*"|[{}]|[^\s"{};/]+|\//gm;
  return text.replace(pieces, (piece) => {
    if (/^(\/[/*]|;)/.test(piece)) return blank(piece);
    if (/^\s*#/.test(piece)) return piece;
    if (/^(begin|\{)$/i.test(piece)) depth++;
    const isHidden = depth > 0;
    if (/^(end|\})$/i.test(piece)) depth = Math.max(depth - 1, 0);
    return isHidden ? ",".padEnd(piece.length) : piece;
  });
}

/** In the order of the text. Conditions are not evaluated: any configuration may be built later. */
export function mentionedFiles(text: string, isCHeader: boolean): FileMention[] {
  const code = outline(text);
  const kinds = isCHeader ? (["header", "maybe"] as const) : (["header", "maybe", "resource"] as const);
  const mentions = kinds.flatMap((kind) =>
    [...code.matchAll(patterns[kind])].map((match): FileMention => {
      const [start, end] = match.indices!.groups!.path!;
      const written = match.groups!.path!.replace(/^["<]|[">]$/g, "").replace(/(?<=.)\\\\/g, "\\");
      const resource = match.groups!.resource?.replace(/\s+/g, " ");
      return { kind, written, start, end, statementStart: match.index, resource };
    }),
  );
  return mentions.sort((a, b) => a.start - b.start);
}
