import { pointerTo } from "../../symbols/index.js";
import type { Argument, Expression, NamePart } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { byValue, pinned, readLocal, type Bound } from "../bound.js";
import { convert } from "../conversions/convert.js";
import { lookupMembers } from "../member-lookup.js";
import { passArguments } from "../overloads/arguments.js";
import { resolve } from "../overloads/resolve.js";
import { create, knownCall, languageCall, languageType, staticCall, staticField } from "../runtime-calls.js";
import { bindArguments } from "./bind-arguments.js";
import { call } from "./calls.js";
import { oneLess } from "./indexing.js";
import { bindCallee, typeArgumentsOf } from "./names.js";
import { bindNameOf } from "./name-of.js";

// The functions that the X# compiler carries out itself.

function only(binder: Binder, name: NamePart, values: readonly Argument[]): Expression {
  const value = values.length === 1 ? values[0]?.value : undefined;
  return value ?? binder.reject(`${name.text}() takes one argument`);
}

function argumentArray(binder: Binder, name: NamePart, readsValues = true): Bound {
  binder.body.readsArgumentArray ||= readsValues;
  return binder.body.argumentArray
    ? readLocal(binder.body.argumentArray)
    : binder.reject(`${name.text}() needs the Clipper calling convention`);
}

function bindPszCall(binder: Binder, name: "String2Psz" | "Cast2Psz", syntax: Expression): Bound {
  const [psz, text] = [binder.type("psz"), convert(binder, binder.bindValue(syntax), binder.type("string"))];
  if (binder.routine.form === "initializer") return create(psz, pinned(text));
  const type = languageType(binder, "PszScope");
  binder.body.pszScope ??= binder.temporary("pszScope", type);
  return knownCall(type, name, psz, byValue([text]), readLocal(binder.body.pszScope));
}

function bindPointerCall(binder: Binder, name: NamePart, values: readonly Argument[]): Bound {
  const [first, ...rest] = bindArguments(binder, values);
  const target = first?.value ?? binder.reject(`${name.text}() needs a pointer`);
  const pointer = pinned(convert(binder, target, pointerTo(binder.type("void"))));
  const convention = name.text.toLowerCase().startsWith("p") ? "Stdcall" : "Cdecl";
  const result = typeArgumentsOf(binder, name)?.[0];
  binder.review("pointer");
  if (result) {
    const passed = rest.map(({ value, passing }) => ({
      passing,
      value:
        value?.type.kind === "null"
          ? pinned(convert(binder, value, pointer.type))
          : pinned(value ?? binder.reject("This argument cannot be left out")),
    }));
    return { kind: "pointerCall", type: result, pointer, convention, arguments: passed };
  }
  const member = target.type.kind === "pointer" ? target.type.pointsTo : undefined;
  if (!member) return binder.reject(`${name.text}() needs a variable declared AS <function> PTR`);
  const passing = passArguments(
    binder,
    resolve(binder, member.name, [{ member, owner: member.owner.type }], rest),
    rest,
  );
  return passing.steps.around({
    kind: "pointerCall",
    type: member.returnType,
    pointer,
    convention,
    arguments: passing.arguments,
  });
}

/** A constant code is that character. Only a literal above 127, outside a DEFINE, goes through the code page. */
function bindChr(binder: Binder, name: NamePart, values: readonly Argument[]): Bound {
  const syntax = only(binder, name, values);
  const code = binder.bindValue(syntax);
  const { constant } = code;
  if (typeof constant === "bigint" && (constant <= 127n || syntax.kind !== "literal" || binder.context.isInDefine)) {
    return binder.text(String.fromCharCode(Number(constant)));
  }
  return call(binder, bindCallee(binder, { ...name, kind: "name", name: { ...name, text: "Chr" } }), byValue([code]));
}

function bindBreakpoint(binder: Binder): Bound {
  const [type, debug] = [binder.type("void"), binder.types.named("System.Diagnostics.Debugger")];
  const condition = staticField(debug, "IsAttached", binder.type("bool"));
  return {
    kind: "conditional",
    type,
    condition,
    whenTrue: staticCall(debug, "Break", type),
    whenFalse: binder.integer(0),
  };
}

/** `_GetInst()` is the handle of the assembly that it stands in, so that a library finds its own resources. */
function bindInstanceHandle(binder: Binder): Bound {
  const operand = binder.routine.member?.owner.type ?? binder.scope.type?.type ?? binder.scope.program.functions.type;
  const type: Bound = { kind: "typeOperator", type: binder.types.named("System.Type"), operator: "typeof", operand };
  if (binder.hasRuntime && binder.runtime.sharesInstanceFunction)
    return languageCall(binder, "InstanceHandle", binder.type("nint"), type);
  binder.review("windowsOnly");
  if (binder.hasRuntime) return languageCall(binder, "GetInst", binder.type("nint"));
  const module: Bound = {
    kind: "looseMember",
    type: binder.type("object"),
    name: "Module",
    receiver: type,
  };
  return staticCall(
    binder.types.named("System.Runtime.InteropServices.Marshal"),
    "GetHINSTANCE",
    binder.type("nint"),
    module,
  );
}

function declaresFunction(binder: Binder, key: string): boolean {
  return binder.scope
    .lookupGlobals(key)
    .flat()
    .some(({ kind }) => kind === "method");
}

function declaresMethod(binder: Binder, key: string): boolean {
  const owner = binder.scope.type?.type;
  return owner !== undefined && lookupMembers(binder, owner, key).some(({ member }) => member.kind === "method");
}

/** `DateTime()` is now, and with a day and part of a time it is that moment. */
function bindDateTime(binder: Binder, values: readonly Argument[]): Bound {
  const [type, int] = [binder.types.named("System.DateTime"), binder.type("int")];
  if (values.length === 0) return staticField(type, "Now", type);
  if (values.length < 3 || values.length > 6) binder.reject("DateTime() takes no arguments, or three to six");
  const parts = values.map(({ value }) =>
    pinned(convert(binder, binder.bindValue(value ?? binder.reject("This argument cannot be left out")), int)),
  );
  const zeros = parts.length === 3 ? 0 : 6 - parts.length;
  return create(type, ...parts, ...Array.from({ length: zeros }, () => binder.integer(0)));
}

export function bindIntrinsic(binder: Binder, name: NamePart, values: readonly Argument[]): Bound | undefined {
  const key = name.text.toLowerCase();
  if (key === "nameof") {
    const isOwnRoutine = declaresFunction(binder, key) || declaresMethod(binder, key);
    return isOwnRoutine ? undefined : bindNameOf(binder, only(binder, name, values));
  }
  if (key === "chr" || key === "_chr") return bindChr(binder, name, values);
  if (key === "altd") return bindBreakpoint(binder);
  if (key === "_getinst" && values.length === 0) return bindInstanceHandle(binder);
  if (key === "datetime" && !binder.runtime.hasDateTimeFunction && !declaresFunction(binder, key))
    return declaresMethod(binder, key) ? undefined : bindDateTime(binder, values);
  return binder.hasRuntime ? bindRuntimeIntrinsic(binder, name, values) : undefined;
}

function bindRuntimeIntrinsic(binder: Binder, name: NamePart, values: readonly Argument[]): Bound | undefined {
  const key = name.text.toLowerCase();
  switch (key) {
    case "pcount":
    case "argcount":
      if (key === "argcount" || binder.routine.form === "getter" || binder.routine.form === "setter")
        return binder.integer(binder.routine.parameters.length);
      return languageCall(binder, "PCount", binder.type("int"), argumentArray(binder, name, false));
    case "_args":
      return argumentArray(binder, name);
    case "_getmparam":
    case "_getfparam": {
      const index = convert(binder, binder.bindValue(only(binder, name, values)), binder.type("int"));
      return languageCall(
        binder,
        "Argument",
        binder.type("usual"),
        argumentArray(binder, name),
        oneLess(binder, index),
      );
    }
    case "string2psz":
    case "cast2psz":
      return bindPszCall(binder, key === "string2psz" ? "String2Psz" : "Cast2Psz", only(binder, name, values));
    case "pcall":
    case "ccall":
    case "pcallnative":
    case "ccallnative":
      return bindPointerCall(binder, name, values);
    case "pi":
      // The runtime has both a function and a constant of this name; one C# class cannot.
      return !binder.runtime.hasPiFunction && values.length === 0 && !declaresFunction(binder, key)
        ? pinned(
            convert(
              binder,
              staticField(binder.types.named("System.Math"), "PI", binder.type("double")),
              binder.type("voFloat"),
            ),
          )
        : undefined;
    default:
      return undefined;
  }
}
