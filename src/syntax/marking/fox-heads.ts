import { foreignCommandAt } from "./foreign-commands.js";
import { skipDecorations, type LineHead, type Surroundings } from "./line-heads.js";
import type { TokenRange } from "./token-range.js";
import { isName, makesName } from "./token-types.js";

/** `DECLARE INTEGER Beep IN kernel32`, as against `DECLARE a[3]`. */
function declaresImport(range: TokenRange, declare: number): boolean {
  return [2, 3].some((ahead) => range.at(declare + ahead).keyword === "IN" && isName(range.at(declare + ahead - 1)));
}

function definesClass(range: TokenRange, define: number): boolean {
  const index = skipDecorations(range, define + 1);
  return range.at(index).keyword === "CLASS" && isName(range.at(index + 1));
}

function namesArray(range: TokenRange, index: number): boolean {
  const next = range.at(index);
  return isName(next) || next.key === "&" || (next.key === "." && next.spaced);
}

function headOfDeclaration(range: TokenRange, start: number): LineHead | undefined {
  const index = skipDecorations(range, start);
  const { keyword } = range.at(index);
  // No statement starts so, and therefore these end a method that has no ENDPROC.
  if (keyword === "ADD" && range.at(index + 1).keyword === "OBJECT") return "field";
  if (keyword === "IMPLEMENTS" && isName(range.at(index + 1))) return "field";
  if (keyword === "DEFINE" && definesClass(range, index)) return "definedClass";
  return keyword === "DECLARE" && declaresImport(range, index) ? "declaredImport" : undefined;
}

function headOfStatement(range: TokenRange, start: number, surroundings: Surroundings): LineHead | undefined {
  const next = range.at(start + 1);
  switch (range.at(start).keyword) {
    case "FOR":
      return next.keyword === "EACH" && isName(range.at(start + 2)) ? "foreach" : undefined;
    case "LPARAMETERS":
      return isName(next) ? "memvars" : undefined;
    case "DIMENSION":
    case "DECLARE":
      return namesArray(range, start + 1) && next.keyword !== "METHOD" ? "dimension" : undefined;
    case "LOCAL":
    case "PUBLIC":
    case "PRIVATE":
      if (next.keyword === "ARRAY" && namesArray(range, start + 2)) return "dimension";
      // FoxPro lets a memory variable have a type, which means nothing.
      return surroundings.inBody && !surroundings.visibilityStartsField && isTypedMemVar(range, start)
        ? "memvars"
        : undefined;
    default:
      return undefined;
  }
}

function isTypedMemVar(range: TokenRange, start: number): boolean {
  const after = range.at(start + (range.at(start + 1).key === "&" ? 3 : 2));
  return (
    range.at(start).keyword !== "LOCAL" &&
    (after.keyword === "AS" || after.key === "," || after.key === "=" || makesName(after))
  );
}

/** What a line is, if it is one that only FoxPro has. */
export function foxLineHead(range: TokenRange, start: number, surroundings: Surroundings): LineHead | undefined {
  if (start >= range.limit) return undefined;
  if (range.at(start).key.startsWith("\\")) return "print";
  // FoxPro reserves no word, and assigns with `=`.
  if (range.at(start).kind === "word" && range.at(start + 1).key === "=") return "expression";
  const head = headOfDeclaration(range, start) ?? headOfStatement(range, start, surroundings);
  return head ?? (foreignCommandAt(range, start) ? "foreign" : undefined);
}
