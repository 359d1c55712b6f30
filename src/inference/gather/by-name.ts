import type { BoundOf } from "../../binding/bound.js";
import { visitCode } from "../../binding/walk.js";
import type { Method } from "../../symbols/index.js";
import { anyBlock, anyRoutine, everything, type Reach } from "../graph.js";
import { writtenText } from "../late-access.js";
import { isOfRuntime, wrappedIn } from "../typed-values.js";
import type { Piece } from "./piece.js";

// The calls of libraries through which a program reaches its own members by name.

/** Each with the position of the argument that has the name. */
const takingNames: readonly (readonly [RegExp, Reach, number])[] = [
  [/^(_*(Internal|A|C)?Send(ClassParams)?|LateCall)$/i, "methods", 1],
  [/^(IVar(Get|Put)(Self)?|Late(Get|Set))$/i, "variables", 1],
  [/^(Object2Array|ShowObject)$/i, "variables", Infinity],
  [/^_?CreateInstance$/i, "constructors", 0],
  [/^DefineMethod$/i, "functions", 1],
  [/^Merge$/i, "variables", Infinity],
  [/^(_CallClipFunc|ElementOrCall)$/i, "functions", 0],
  [/^_*(Mem)?Var(Put|Block)(Sym)?$|^MAssign$/i, "globals", 0],
];

const compilesText = /^(Evaluate|MCompile|StrEvaluate|Type|Macro)$/i;
/** Index keys, filters and relations are macros, and may come from a file. So may the variables that are restored. */
const compilesData = /Use|Open|Ord|Index|Filter|Relation|Locate|Restore|Macro|Compile|^Exec|Script/;
/** FoxPro's functions that run macros in their text, or methods of the program. */
const runsFoxCode = /^(__Text|TextMerge|_*Sql|(Create|New)Object|ElementOrMethod|ExecScript|__Gather|__Scatter)/i;
const takesBlocks = /VarType|Eval|Exec|Scan|Sort|^Db|^VoDb|^Ord/i;
const loadsAssembly = /^Assembly(LoadContext)?\.(Unsafe)?Load|\.(XSharp|Vulcan)LoadLibrary$/;
const reflects = /^(Get(Method|Field|Propert|Member|Constructor|Runtime)|InvokeMember|CreateInstance)/;

/** The object of an Xbase++ class has the static members of that class, and `new`. Its methods may be codeblocks. */
export function useThroughClassObject(piece: Piece, reach: Reach, name: string | undefined): void {
  if (!piece.code.shape.scope.program.seesXppClasses || (reach !== "methods" && reach !== "variables")) return;
  piece.usesByName([reach === "methods" ? "functions" : "globals"], name);
  piece.calls(anyBlock);
  if (reach === "methods" && (name ?? "new") === "new") useByName(piece, "constructors", undefined);
}

export function useByName(piece: Piece, reach: Reach, name: string | undefined): void {
  useThroughClassObject(piece, reach, name);
  piece.usesByName([reach], name);
  piece.calls(name === undefined || reach === "constructors" ? anyRoutine : name);
}

function useMacro(piece: Piece, text: string | undefined): void {
  piece.calls(anyRoutine);
  // Text can compile more text.
  const names =
    text === undefined || /&|eval|compile|type|send|ivar|create|call|new|\bdb|ord/i.test(text) ? undefined : text;
  if (names === undefined) piece.usesByName(everything, undefined);
  else for (const [name] of names.toLowerCase().matchAll(/\w+/g)) piece.usesByName(everything, name);
}

/** Reflection sees signatures, so the members that the routine names in strings keep theirs. */
function useReflection(piece: Piece): void {
  useMacro(piece, undefined);
  visitCode(piece.code, {
    expression: {
      enter({ constant }) {
        if (typeof constant === "string") piece.usesByName(everything, constant.toLowerCase(), true);
      },
    },
  });
}

function useLoadedAssembly({ builder, line }: Piece): void {
  builder.graph.usesByName.push({ reaches: everything, line, loadsAssembly: true });
}

interface Meaning {
  readonly byName?: (typeof takingNames)[number];
  readonly macro?: "text" | "data" | "reflection" | "load";
  readonly runsBlocks: boolean;
}

/** By the full name of the class, and then by that of the method. */
const meanings = new Map<string, Map<string, Meaning>>();

function meaningOf(method: Method): Meaning {
  const { name, owner } = method;
  if (loadsAssembly.test(`${owner.name}.${name}`)) return { macro: "load", runsBlocks: false };
  if (!isOfRuntime(method)) {
    const isReflection = /^System\.(Type|Activator|Reflection\..*)$/.test(owner.fullName) && reflects.test(name);
    return { macro: isReflection ? "reflection" : undefined, runsBlocks: name === "Invoke" };
  }
  const hasData = /Data|RDD|Db|Macro/.test(owner.fullName) || /^(Vo)?Db|^Ord/i.test(name);
  const runsAnything = (hasData && compilesData.test(name)) || runsFoxCode.test(name);
  const macro = compilesText.test(name) ? "text" : runsAnything ? "data" : undefined;
  return { byName: takingNames.find(([pattern]) => pattern.test(name)), macro, runsBlocks: takesBlocks.test(name) };
}

export function gatherLibraryCall(piece: Piece, method: Method, { arguments: values }: BoundOf<"call">): void {
  let ofClass = meanings.get(method.owner.fullName);
  if (!ofClass) meanings.set(method.owner.fullName, (ofClass = new Map<string, Meaning>()));
  let meaning = ofClass.get(method.name);
  if (!meaning) ofClass.set(method.name, (meaning = meaningOf(method)));
  const { byName, macro, runsBlocks } = meaning;
  if (macro === "load") return useLoadedAssembly(piece);
  if (byName) useByName(piece, byName[1], writtenText(values[byName[2]]?.value)?.toLowerCase());
  if (macro === "reflection") useReflection(piece);
  else if (macro) useMacro(piece, macro === "text" ? writtenText(values[0]?.value) : undefined);
  if (!runsBlocks) return;
  // A block that is written in place is part of the caller's zone.
  const block = values[method.name === "Eval" ? 0 : 1]?.value;
  const created = block && (wrappedIn(block) ?? block);
  if (!/^A?(Eval|Scan)$/i.test(method.name) || created?.kind !== "new") piece.calls(anyBlock);
}
