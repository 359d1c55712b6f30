import { isClipper } from "../../../../binding/declarations/routines/clipper.js";
import { SourceMethod } from "../../../../binding/declarations/members/source-method.js";
import type * as cs from "../../../../csharp/tree/index.js";
import type { Method, TypeDefinition } from "../../../../symbols/index.js";
import type { SelfUse } from "./constructor-prelude.js";

export function hasEmptyConstructor({ fullName }: TypeDefinition): boolean {
  return [
    "System.Object",
    "XSharp.VObject",
    "VoRuntime.VObject",
    "XSharp.XPP.Abstract",
    "VoRuntime.Xpp.Abstract",
  ].includes(fullName);
}

/** In the official VO class libraries, PreInit is an empty method for subclasses to override. */
function isEmptyLibraryHook({ name, owner }: Method): boolean {
  return name === "PreInit" && /^(XSharp\.)?VO\w+Classes$/.test(owner.assembly.name);
}

function hasEmptyBody({ syntax: { body } }: SourceMethod): boolean {
  if (body?.kind !== "block") return false;
  return body.statements.every(
    (statement) =>
      statement.kind === "return" &&
      (!statement.value || statement.value.kind === "self" || statement.value.kind === "literal"),
  );
}

/**
 * Whether a statement only hands variables to a method of the object that does nothing, in any converted subclass too.
 * The VO editors write such a call, `SELF:PreInit(...)`, above the SUPER() of every window, menu and server.
 */
export function isIdleCall({ owner }: SourceMethod, self: SelfUse, statement: cs.Statement): boolean {
  const called = self.methodCalledBy(statement);
  if (!called || !isClipper(called.method)) return false;
  const { method, arguments: values } = called;
  return (
    values.every(({ value }) => value.kind === "token" || (value.kind === "name" && self.isLocal(value.name))) &&
    (method instanceof SourceMethod ? hasEmptyBody(method) : isEmptyLibraryHook(method)) &&
    !owner.program.usage.hasClipperMethodInSubclass(owner.name, method.name)
  );
}
