import { stubFunction } from "../../diagnostics/catalogue/foxpro.js";
import { findAttribute, type Method } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { isMemVar, mayBeField } from "../dynamic-variables.js";
import { isDialectLibrary, isRuntimeFunction, isShimAssembly } from "../names/libraries.js";
import type { CallArgument } from "../overloads/candidates.js";
import type { Choice } from "../overloads/resolve.js";
import { foxCall } from "./fox-language.js";
import { checkScript } from "./scripts.js";
import { showingLocals } from "./shown-locals.js";

// What a call of one of the runtime's functions means beyond the call, in FoxPro.

/** Where the base runtime has a function of the same name, the C# names FoxPro's class, and so meets only its overloads. */
export function amongOwnOverloads(choice: Choice<Method>): Choice<Method> {
  const { owner } = choice.candidate.member;
  if (!isDialectLibrary(owner.assembly) || !owner.isStatic) return choice;
  return { ...choice, rivals: choice.rivals.filter(({ member }) => member.owner === owner) };
}

/** ALines and its kin create the array that they are to fill, if the program has not declared it. */
export function withArrayVariable(
  binder: Binder,
  method: Method,
  values: readonly CallArgument[],
): readonly CallArgument[] {
  if (!binder.dialect.hasFoxLibrary) return values;
  const position = findAttribute(method, "FoxArrayInputParameterAttribute")?.arguments[0];
  if (position === undefined) return values;
  return values.map((argument, index) => {
    const { value } = argument;
    if (index + 1 !== Number(position) || value?.kind !== "index" || !isMemVar(value) || !mayBeField(value))
      return argument;
    binder.body.usesMemVarScope = true;
    return { name: argument.name, value: foxCall(binder, "ArrayVariable", value.type, value.arguments[0]!.value) };
  });
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

/** The functions that all dialects share, and that the official runtime marks as needing the locals. */
const readers = words("Type StrEvaluate MemVarGet MemVarGetSym MemVarTryGet VarGet VarGetSym");
const evaluators = words("Evaluate MExec");
const writers = words("MAssign MemVarPut MemVarPutSym VarPut VarPutSym MemVarClear MemVarRelease _MxRelease");
const takeAllLocals = words("_MClear _MRelease __SqlInsertMemVar SqlExec");

/** Whether the function may assign the caller's locals; nothing if it does not see them. */
function writesLocals(method: Method): boolean | undefined {
  const { name } = method;
  const marked = findAttribute(method, "NeedsAccessToLocalsAttribute");
  if (marked) return marked.arguments[0] === true;
  if (!isRuntimeFunction(method)) return undefined;
  if (evaluators.has(name) || writers.has(name) || name === "_MClear" || name === "_MRelease") return true;
  return readers.has(name) ? false : undefined;
}

/** The place of `Stub` in the official runtime's `FoxFunctionStatus`. */
const stubStatus = 3;
/** These are marked as stubs there, and work all the same. */
const markedInError = words("NewObject");

function effectOfStub(method: Method): string | undefined {
  const [throws, givesNil] = ["throws NotImplementedException", "does nothing and returns NIL"];
  const stub = findAttribute(method, "StubAttribute");
  if (stub) return stub.arguments[0] === true ? throws : givesNil;
  if (findAttribute(method, "ObsoleteAttribute")) return givesNil;
  const status = findAttribute(method, "FoxProFunctionAttribute")?.arguments[3];
  return Number(status) === stubStatus && !markedInError.has(method.name) ? throws : undefined;
}

export function aroundLibraryCall(binder: Binder, method: Method, values: readonly CallArgument[], call: Bound): Bound {
  if (!binder.dialect.hasFoxLibrary) return call;
  if (isDialectLibrary(method.owner.assembly) && isRuntimeFunction(method)) {
    const effect = effectOfStub(method);
    if (effect) binder.warn(stubFunction(method.name, effect));
    const script = method.name === "ExecScript" ? values[0]?.value : undefined;
    if (script && isShimAssembly(method.owner.assembly)) checkScript(binder, script);
    // The privates that these create go when the calling routine ends.
    if (method.name.startsWith("__Scatter") && binder.has("memvar")) binder.body.usesMemVarScope = true;
  }
  const writes = writesLocals(method);
  if (writes === undefined) return call;
  const texts = takeAllLocals.has(method.name) ? undefined : values.flatMap(({ value }) => value ?? []);
  return showingLocals(binder, call, texts, writes, !evaluators.has(method.name));
}
