import type { SourceMethod } from "../../../../binding/declarations/members/source-method.js";
import { takesArgumentArray } from "../../../../binding/declarations/routines/clipper.js";
import { addedMemberName } from "../../../../binding/names/added-names.js";
import * as build from "../../../../csharp/build.js";
import type * as cs from "../../../../csharp/tree/index.js";
import { assignedNames, declaredNames, mentionedNames } from "../../../../csharp/variables.js";
import { findAll, type Code, visitStatement } from "../../../../csharp/walk.js";
import { inTermsOf, type Field, type Type } from "../../../../symbols/index.js";
import type { FileContext } from "../../../file-context.js";
import { when } from "../../modifiers.js";
import { lineComment } from "../../rewritten.js";
import type { ChainMarkers } from "./chain-markers.js";
import { divideAtCall, type Division } from "./division.js";
import { EarlyReturns, hasReturn } from "./early-returns.js";
import { isIdleCall } from "./idle-calls.js";
import { declareOutputs, type Outputs } from "./outputs.js";
import { StandIns } from "./stand-ins.js";
import { partOfAttribute } from "../../attributes.js";

// A library's constructor cannot be delayed. So the statements above its call move into a static method, which
// computes the first argument and hands its variables to the constructor through `out` parameters.

export interface PreparedConstructor {
  readonly chain: cs.MethodDeclaration["chain"];
  readonly body: cs.Block;
  readonly helper?: cs.MethodDeclaration;
  /** The statements above the call whose effects now follow it. */
  readonly postponed: readonly cs.Statement[];
  /** The fields that get their values after the call, and in X# before it. */
  readonly postponedFields: readonly Field[];
  /** In X#, a RETURN or an IF can skip the call. */
  readonly mayBeSkipped: boolean;
}

interface Preparation extends Division {
  readonly file: FileContext;
  readonly method: SourceMethod;
  readonly markers: ChainMarkers;
  readonly body: cs.Block;
  readonly standIns: StandIns;
  readonly postponed: readonly cs.Statement[];
}

/** What the preparing method returns: the first argument, or the array of a Clipper call that differs by branch. */
function resultTypeOf({ call, isBranched }: Division): Type | undefined {
  const [parameter] = call.constructor.parameters;
  const [first] = call.arguments;
  if (isBranched || call.passesArray) return takesArgumentArray(call.constructor) ? parameter?.type : undefined;
  if (!parameter || !first || first.modifier || first.name) return undefined;
  return parameter.isParams && parameter.type.kind === "array" ? parameter.type.element : parameter.type;
}

/** The call moves above everything else. */
function withCallFirst({
  call,
  body,
  above,
  statement,
  below,
  postponed,
  prelude,
  mayBeSkipped,
}: Preparation): PreparedConstructor {
  const isImplied = call.keyword === "base" && call.arguments.length === 0;
  return {
    chain: isImplied ? undefined : { keyword: call.keyword, arguments: call.arguments },
    body: { ...body, statements: [...above, build.commentsOf(statement), ...below] },
    postponed: [...postponed, ...prelude.early],
    postponedFields: [],
    mayBeSkipped,
  };
}

/** What stays in the constructor. */
function remainder(
  { standIns, prelude, statement, isBranched, below }: Preparation,
  returns: EarlyReturns | undefined,
): cs.Statement[] {
  const skippable = returns ? [returns.check, ...prelude.skippable] : [];
  const comments = isBranched ? [] : [build.commentsOf(statement)];
  return [...standIns.copies(), ...prelude.late, ...skippable, ...comments, ...below];
}

/** The statement with the call, with a `return` in the place of each call. */
function resultStatement({ statement, markers, isBranched, standIns }: Preparation): cs.Statement {
  const enter = (node: cs.Statement): cs.Statement | undefined => {
    const call = markers.callOf(node);
    const elements = call?.arguments.map(({ value }) => value);
    if (!elements || !isBranched || call?.passesArray) return elements && build.returns(elements[0]);
    return { ...build.returns({ kind: "collection", elements }), leading: node.leading, trailing: node.trailing };
  };
  return standIns.inStatement(visitStatement(statement, { statement: { enter } }));
}

function stepsOf(preparation: Preparation, outputs: Outputs, returns: EarlyReturns | undefined): cs.Statement[] {
  const result = resultStatement(preparation);
  if (!returns) return [...outputs.statements, result];
  const { early } = preparation.prelude;
  const declaredBelow = declaredNames(early.slice(early.findIndex(hasReturn)));
  const unset = outputs.parameters.map(({ name }) => name).filter((name) => declaredBelow.includes(name));
  return returns.helperBody(unset, outputs.statements, result);
}

/** The constructor's parameters that the steps use: by reference, if they assign them. */
function inputsOf({ file, method, prelude, statement }: Preparation, steps: readonly cs.Statement[]): cs.Parameter[] {
  const [mentioned, assigned] = [mentionedNames(steps), assignedNames([prelude.early, statement])];
  return method.parameters
    .filter(({ name }) => mentioned.has(name))
    .map(({ name, type, passing }) => ({
      name,
      type: file.namer.typeName(type, method.scope),
      modifiers: when(assigned.has(name), passing === "out" ? "out" : "ref"),
    }));
}

function preparingMethod(
  { file, method, call, isBranched }: Preparation,
  resultType: Type,
  parameters: readonly cs.Parameter[],
  steps: readonly cs.Statement[],
): cs.MethodDeclaration {
  const { owner, scope } = method;
  const position = owner.declaredWithName(".ctor").indexOf(method);
  const callee = call.keyword === "base" ? owner.baseType : owner.type;
  const [which, result] = [call.keyword === "base" ? "base" : "other", isBranched ? "arguments" : "first argument"];
  return {
    kind: "method",
    form: "method",
    name: addedMemberName(owner, `Prepare${owner.name}${position > 0 ? position + 1 : ""}`),
    leading: [lineComment(`What runs before the ${which} constructor. Returns its ${result}.`)],
    attributes: partOfAttribute(file, scope, ".ctor"),
    modifiers: ["private", "static"],
    returnType: file.namer.typeName(callee ? inTermsOf(callee, resultType) : resultType, scope),
    parameters,
    body: build.block(steps),
  };
}

function callOf(helper: string, inputs: readonly cs.Parameter[], outputs: readonly cs.Parameter[]): cs.Expression {
  const passed = [
    ...inputs.map(({ name, modifiers }): cs.Argument => ({
      modifier: modifiers?.[0] as cs.Argument["modifier"],
      value: build.name(name),
    })),
    ...outputs.map(({ name }): cs.Argument => ({
      modifier: "out",
      value: { kind: "declaration", type: build.keywordType("var"), name },
    })),
  ];
  return { kind: "call", callee: build.name(helper), arguments: passed };
}

/** A parameter needs a written type, and a caller who passed `@x` would no longer see what is assigned to a copy. */
function canHandOver({ file, method }: Preparation, { parameters, copiesAlias }: Outputs): boolean {
  if (copiesAlias && file.program.usage.passesReferenceToConstructor(method.owner.name)) return false;
  return !parameters.some(({ type }) => type?.kind === "keyword" && type.keyword === "var");
}

/** A closure made in the preparing method would hold that method's copy of a variable, and miss what changes it. */
function sharesCapturedVariable(
  steps: readonly cs.Statement[],
  inputs: readonly cs.Parameter[],
  outputs: readonly cs.Parameter[],
  later: Code,
): boolean {
  const captured = mentionedNames(findAll(steps, (node) => (node.kind === "lambda" ? [node] : undefined)));
  const assignedLater = assignedNames(later);
  const isShared = ({ name, modifiers }: cs.Parameter): boolean => !!modifiers?.length || assignedLater.has(name);
  return [...inputs, ...outputs].some((variable) => captured.has(variable.name) && isShared(variable));
}

/** What must run before the call moves into the preparing method. */
function withPreparingMethod(preparation: Preparation, resultType: Type): PreparedConstructor | undefined {
  const { file, method, call, prelude, standIns, self, body, postponed, mayBeSkipped } = preparation;
  const otherArguments = preparation.isBranched ? [] : call.arguments.slice(1).map((each) => standIns.inArgument(each));
  const returns = hasReturn(prelude.early) ? new EarlyReturns(self.freeName("isPrepared")) : undefined;
  const statements = remainder(preparation, returns);
  // Each RETURN names the first argument, so its variables must exist from the start, as outputs do.
  const neededLater = mentionedNames([otherArguments, statements, returns && call.arguments[0]]);
  const early = [...standIns.declarations(file, method), ...prelude.early.map((each) => standIns.inStatement(each))];
  const outputs = declareOutputs(early, neededLater);
  if (!canHandOver(preparation, outputs)) return undefined;
  const steps = stepsOf(preparation, outputs, returns);
  const inputs = inputsOf(preparation, steps);
  if (sharesCapturedVariable(steps, inputs, outputs.parameters, [statements, otherArguments])) return undefined;
  const results = returns ? [...outputs.parameters, returns.parameter] : outputs.parameters;
  const helper = preparingMethod(preparation, resultType, [...inputs, ...results], steps);
  const chain = {
    keyword: call.keyword,
    arguments: [{ value: callOf(helper.name, inputs, results) }, ...otherArguments],
  };
  return { chain, body: { ...body, statements }, helper, postponed, postponedFields: standIns.written, mayBeSkipped };
}

/** Gives nothing when C# has no way to run the statements above the call before it. */
export function prepareConstructor(
  file: FileContext,
  method: SourceMethod,
  body: cs.Block,
  markers: ChainMarkers,
): PreparedConstructor | undefined {
  const division = divideAtCall(method, body, markers);
  if (!division) return undefined;
  const { self, prelude, statement, call, isBranched } = division;
  const postponed = prelude.postponed.filter((each) => !isIdleCall(method, self, each));
  const standIns = new StandIns(self, [prelude.early, statement]);
  const preparation = { ...division, file, method, markers, body, standIns, postponed };
  const hasEarlyWork = isBranched || prelude.early.length > 0 || standIns.fields.length > 0;
  if (!hasEarlyWork) return withCallFirst(preparation);
  const resultType = resultTypeOf(division);
  if (resultType) return withPreparingMethod(preparation, resultType);
  // With no argument to compute, nothing can run before the call; nor does the call need it to.
  return !isBranched && call.arguments.length === 0 ? withCallFirst(preparation) : undefined;
}
