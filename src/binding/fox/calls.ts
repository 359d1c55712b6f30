import type { Method, Type } from "../../symbols/index.js";
import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import { attempt } from "../bind-error.js";
import type { Binder } from "../binder.js";
import type { Bound } from "../bound.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { undeclared } from "../dynamic-variables.js";
import { bindCall } from "../expressions/bind-call.js";
import { call } from "../expressions/calls.js";
import { indexInto } from "../expressions/indexing.js";
import { memberOfValue } from "../expressions/members.js";
import { bindSelf, findMethods, findVariable } from "../expressions/names.js";
import { isLocal } from "../locals.js";
import { lookupMembers } from "../member-lookup.js";
import { isOfRuntime } from "../names/libraries.js";
import { store } from "../places/place.js";
import { is, isSystemNumber } from "../type-categories.js";
import { isFoxArray, readIfPresent } from "./arrays.js";
import { foxCall } from "./fox-language.js";

type Call = ExpressionOf<"call">;

/** VARTYPE gives "U" for what cannot be evaluated, so it gets a codeblock unless its argument cannot fail. */
function bindVarType(binder: Binder, syntax: Call, callee: ExpressionOf<"name">): Bound | undefined {
  const [first, ...rest] = syntax.arguments;
  const value = first?.value;
  if (!first || !value || value.kind === "literal") return undefined;
  const local = value.kind === "name" ? binder.findLocal(value.name.text) : undefined;
  const name = { ...callee.name, text: "__VfpVarType" };
  if ((local && isLocal(local)) || !findMethods(binder, name)) return undefined;
  const { start, end } = value;
  const block: Expression = {
    kind: "lambda",
    start,
    end,
    form: "codeblock",
    isAsync: false,
    parameters: [],
    body: [value],
  };
  return bindCall(binder, {
    ...syntax,
    callee: { ...callee, name },
    arguments: [{ start, end, value: block }, ...rest],
  });
}

/** The constructor of a DEFINE CLASS adopts the object of an ADD OBJECT: with its own AddObject, if it has one for that. */
function bindAdoption(binder: Binder, syntax: Call): Bound {
  const [name, child] = syntax.arguments.map(({ value }) => binder.bindValue(value!)) as [Bound, Bound];
  const self = bindSelf(binder, "self");
  const member = (receiver: Bound, text: string, use: "call" | "assign"): Bound =>
    memberOfValue(binder, receiver, { start: syntax.start, end: syntax.end, text }, use);
  const added = attempt(() => call(binder, member(self, "AddObject", "call"), [{ value: name }, { value: child }]));
  if (added) return added;
  const settings = [["Name", name] as const, ["Parent", self] as const]
    .filter(([text]) => lookupMembers(binder, child.type, text).length > 0)
    .map(([text, value]) => store(binder, member(child, text, "assign"), value));
  const value = settings.pop() ?? child;
  return { kind: "sequence", type: value.type, temporaries: [], before: settings, value, after: [] };
}

function mayBeIndex(type: Type): boolean {
  return isSystemNumber(type) || (["usual", "object", "voFloat", "currency"] as const).some((each) => is(type, each));
}

/** The arguments as indexes, if they can be. */
function bindIndexes(binder: Binder, { arguments: written }: Call): Bound[] | undefined {
  const values = written.flatMap(({ value, modifier }) => (value && !modifier ? value : []));
  if (values.length !== written.length || values.length === 0 || values.length > 2) return undefined;
  const indexes = values.map((value) => binder.bindValue(value));
  return indexes.every(({ type }) => mayBeIndex(type)) ? indexes : undefined;
}

/** Beside a routine of that name, only if the program has such a variable somewhere. */
function undeclaredArray(binder: Binder, name: string, routine: Method | undefined): Bound | undefined {
  const isPossible = !routine || (routine.isStatic && binder.scope.program.usage.mayBeVariable(name));
  return isPossible && binder.has("undeclared") ? undeclared(binder, name) : undefined;
}

function routineNamed(binder: Binder, { name, isMemory }: ExpressionOf<"name">): Method | undefined {
  const group = isMemory ? undefined : findMethods(binder, name);
  return group?.kind === "methodGroup" ? group.tiers[0]?.[0]?.member : undefined;
}

const isUntyped = ({ type }: Bound): boolean => is(type, "usual") || is(type, "object");

/** A variable that is typed as an array wins, then a function of the runtime. Between the others, the run decides. */
function bindElementOrCall(binder: Binder, syntax: Call, callee: ExpressionOf<"name">): Bound | undefined {
  const { name } = callee;
  const declared = findVariable(binder, name);
  const isArray = declared !== undefined && (is(declared.type, "array") || isFoxArray(binder, declared.type));
  const routine = isArray ? undefined : routineNamed(binder, callee);
  if (routine && isOfRuntime(routine)) return undefined;
  const variable = declared ?? undeclaredArray(binder, name.text, routine);
  const indexes = variable && (isArray || isUntyped(variable)) ? bindIndexes(binder, syntax) : undefined;
  if (!variable || !indexes) return undefined;
  if (callee.isMemory || (declared && !routine?.isStatic)) return indexInto(binder, variable, indexes);
  const values = [readIfPresent(binder, variable), ...indexes.map((index) => toUsualValue(binder, index))];
  return foxCall(binder, "ElementOrCall", binder.type("usual"), binder.text(name.text), ...values);
}

function bindElementOrMethod(
  binder: Binder,
  syntax: Call,
  { target, name }: ExpressionOf<"member">,
): Bound | undefined {
  const owner = target?.kind === "name" ? findVariable(binder, target.name) : undefined;
  if (!owner || !isUntyped(owner)) return undefined;
  const indexes = bindIndexes(binder, syntax)?.map((index) => convert(binder, index, binder.type("int")));
  if (!indexes) return undefined;
  binder.review("lateBinding");
  const values = [toUsualValue(binder, owner), binder.text(name.text), ...indexes];
  return foxCall(binder, "ElementOrMethod", binder.type("usual"), ...values);
}

/** A call to which FoxPro gives another meaning than VO. Under /fox2, `a(1)` may be an element. */
export function bindFoxCall(binder: Binder, syntax: Call): Bound | undefined {
  if (!binder.dialect.hasFoxLibrary) return undefined;
  const { callee } = syntax;
  const word = callee.kind === "name" ? callee.name.text.toLowerCase() : undefined;
  if (word === "__addobject") return bindAdoption(binder, syntax);
  if (word === "vartype" && callee.kind === "name") return bindVarType(binder, syntax, callee);
  if (!binder.has("fox2") || binder.body.effect === syntax) return undefined;
  if (callee.kind === "name") return bindElementOrCall(binder, syntax, callee);
  return callee.kind === "member" ? bindElementOrMethod(binder, syntax, callee) : undefined;
}
