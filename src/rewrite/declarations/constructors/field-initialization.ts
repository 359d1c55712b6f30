import { deferredFieldsOf } from "../../../binding/declarations/routines/constructor-chains.js";
import type { SourceType, TypePart } from "../../../binding/declarations/types/source-type.js";
import { addedMemberName } from "../../../binding/names/added-names.js";
import * as build from "../../../csharp/build.js";
import type * as cs from "../../../csharp/tree/index.js";
import type { FileContext } from "../../file-context.js";
import { unsafeModifier } from "../modifiers.js";
import { apart, lineComment } from "../rewritten.js";

// X# gives a class's fields their initial values when its constructor starts, which for a split class is later than C#
// would. So they are assigned in a method: one for each part of the class, as each file has its own usings.

function methodName(type: SourceType, part: TypePart): string {
  const position = type.parts.filter((each) => deferredFieldsOf(type, each).length > 0).indexOf(part);
  return addedMemberName(type, `InitializeFields${position > 0 ? position + 1 : ""}`);
}

export function fieldInitializationCalls(type: SourceType): cs.Statement[] {
  return type.parts
    .filter((part) => deferredFieldsOf(type, part).length > 0)
    .map((part) => build.statement(build.call(build.name(methodName(type, part)))));
}

export function fieldInitialization(file: FileContext, type: SourceType, part: TypePart): cs.Declaration[] {
  const fields = deferredFieldsOf(type, part);
  if (fields.length === 0) return [];
  const values = fields.flatMap((field) => file.deferredValues.get(field) ?? []);
  const method: cs.Declaration = {
    kind: "method",
    form: "method",
    name: methodName(type, part),
    leading: [lineComment("Not on the declarations: a subclass runs code before this class's constructor.")],
    modifiers: [
      "private",
      ...unsafeModifier(
        file,
        values.some(({ usesPointers }) => usesPointers),
        fields.map((field) => field.type),
      ),
    ],
    returnType: build.keywordType("void"),
    parameters: [],
    body: build.block(values.map(({ assignment }) => assignment)),
  };
  return [apart(method)];
}
