import type { Declaration, VariablesDeclaration } from "../../../syntax/tree/index.js";
import { forEachNode } from "../routines/constructor-calls.js";
import { declaredNames, runsCode } from "../types/functions-class.js";

interface Global {
  readonly syntax: Declaration;
  readonly file: unknown;
}

function isStatic(syntax: Declaration): boolean {
  return "modifiers" in syntax && syntax.modifiers.includes("static");
}

/** Whether a declaration needs a step of its class's initialization, as far as the syntax shows. */
function isInitialized({ form, variables }: VariablesDeclaration): boolean {
  if (form === "global") return true;
  let isConstant = true;
  for (const { initializer } of variables) {
    if (!initializer) continue;
    forEachNode(initializer, (node) => {
      if (node.kind === "literal") isConstant &&= /^(logic|string|char|integer|real)$/.test(node.literal.type);
      else isConstant &&= !/^(call|new|arrayLiteral|lambda)$/.test(node.kind);
    });
  }
  return !isConstant;
}

function readsAny({ variables }: VariablesDeclaration, names: ReadonlySet<string>): boolean {
  let reads = false;
  for (const { initializer } of variables) {
    if (initializer)
      forEachNode(initializer, (node) => (reads ||= node.kind === "name" && names.has(node.name.text.toLowerCase())));
  }
  return reads;
}

/**
 * The STATIC functions, globals and defines that need a class for their file, as they all have in X#. The others join
 * the project's functions: no other declaration has their name, and nothing can tell when they are initialized.
 */
export function separateStatics(globals: readonly Global[]): Set<Declaration> {
  const places = new Map<string, Set<unknown>>();
  const variables = new Set<string>();
  let hasEarlyCode = false;
  for (const { syntax, file } of globals) {
    for (const name of declaredNames(syntax)) {
      places.set(name, (places.get(name) ?? new Set()).add(isStatic(syntax) ? file : "everywhere"));
      if (syntax.kind === "variables" && syntax.form === "global") variables.add(name);
    }
    if (syntax.kind !== "variables" || isStatic(syntax) || syntax.form !== "global") continue;
    hasEarlyCode ||= syntax.variables.some(({ initializer }) => runsCode(initializer));
  }
  const statics = globals.filter(({ syntax }) => isStatic(syntax));
  const isTimed = (syntax: Declaration): boolean =>
    syntax.kind === "variables" &&
    isInitialized(syntax) &&
    (hasEarlyCode || readsAny(syntax, variables) || syntax.variables.some(({ initializer }) => runsCode(initializer)));
  const timedFiles = new Set(statics.filter(({ syntax }) => isTimed(syntax)).map(({ file }) => file));
  const separate = statics.filter(
    ({ syntax, file }) =>
      declaredNames(syntax).some((name) => (places.get(name)?.size ?? 0) > 1) ||
      (timedFiles.has(file) && syntax.kind === "variables" && isInitialized(syntax)),
  );
  return new Set(separate.map(({ syntax }) => syntax));
}
