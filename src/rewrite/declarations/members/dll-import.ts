import type { SourceMethod } from "../../../binding/declarations/members/source-method.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import type { CallingConvention } from "../../../syntax/tree/index.js";
import type { FileContext } from "../../file-context.js";
import { addedAttribute, enumValue } from "../attributes.js";

const interop = "System.Runtime.InteropServices";

/** The others are the platform's default. */
const conventions: Partial<Record<CallingConvention, string>> = {
  clipper: "Cdecl",
  strict: "Cdecl",
  aspen: "Cdecl",
  fastcall: "Cdecl",
  thiscall: "ThisCall",
};

export function dllImportAttribute(file: FileContext, { syntax, scope, name }: SourceMethod): cs.Attribute[] {
  if (!syntax.dllImport) return [];
  const { library, entryPoint = syntax.name.text, charSet = "auto", triesSuffix } = syntax.dllImport;
  const { namer } = file;
  const setting = (property: string, value: cs.Expression): cs.Expression => build.assign(build.name(property), value);
  const convention = syntax.signature.convention && conventions[syntax.signature.convention];
  const charSetName = charSet.charAt(0).toUpperCase() + charSet.slice(1).toLowerCase();
  file.review(syntax.start, "windowsOnly");
  return addedAttribute(
    namer,
    scope,
    `${interop}.DllImport`,
    build.string(library),
    ...(entryPoint === name ? [] : [setting("EntryPoint", build.string(entryPoint))]),
    setting("CharSet", enumValue(namer, scope, `${interop}.CharSet`, charSetName)),
    ...(triesSuffix ? [] : [setting("ExactSpelling", build.token("true"))]),
    setting("SetLastError", build.token("true")),
    ...(convention
      ? [setting("CallingConvention", enumValue(namer, scope, `${interop}.CallingConvention`, convention))]
      : []),
  );
}
