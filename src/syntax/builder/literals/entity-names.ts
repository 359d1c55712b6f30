import type { CompilerOptions } from "../../../options/compiler-options.js";
import { dialectOf } from "../../../options/dialects.js";
import type { RoutineDeclaration, Signature, Span } from "../../tree/index.js";
import type { FileState } from "../file-state.js";

/** Something that has a name in `__ENTITY__`. `form` is that of its declaration, or `namespace`. */
export interface Entity {
  readonly form: string;
  readonly name: string;
  readonly signature?: Pick<Signature, "parameters" | "returnType">;
}

export function entityOfRoutine({ form, name, ownerClass, signature }: RoutineDeclaration): Entity {
  const hasName = form !== "constructor" && form !== "destructor" && form !== "operator";
  return { form, name: ownerClass && hasName ? `${ownerClass.text}.${name.text}` : name.text, signature };
}

const suffixes: Readonly<Record<string, string>> = {
  constructor: ".CTOR",
  access: ":Access",
  assign: ":Assign",
  property: ":Property",
  event: ":Event",
  class: ":Class",
  structure: ":Structure",
};

function functionsClass(options: CompilerOptions): string {
  const { assemblyName, target } = options;
  if (!dialectOf(options).qualifiesFunctionsClass) return "Functions";
  return `${assemblyName.replace(/[. ]/g, "_")}${target === "library" ? "" : ".Exe"}.Functions`;
}

function fullName({ entities, options }: FileState, { form, name }: Entity): string {
  const outer = entities.slice(0, -1).map((entity) => entity.name);
  if (outer.length === 1 && options.defaultNamespace) outer.unshift(options.defaultNamespace);
  if (form === "constructor") return outer.join(".");
  if (form === "destructor") return [...outer, "Finalize()"].join(".");
  if (form !== "function" && form !== "procedure") return [...outer, name].join(".");
  const dotted = [...(outer.length > 0 ? outer : [functionsClass(options)]), name].join(".");
  return `${options.assemblyName}:${dotted.slice(dotted.indexOf(".") + 1)}`;
}

function signatureText(file: FileState, entity: Entity, name: string): string {
  const textOf = ({ start, end }: Span): string =>
    file.input.tokens
      .slice(start, end + 1)
      .map((token) => token.text)
      .join("");
  const { parameters = [], returnType } = entity.signature ?? {};
  const list = parameters.map(({ type, passing }) => {
    if (!type) return "USUAL";
    return passing === "as"
      ? textOf(type)
      : `${textOf({ start: type.start - 1, end: type.start - 1 })} ${textOf(type)}`;
  });
  const head = `${returnType ? textOf(returnType) : "VOID"} ${name}`;
  if (entity.form === "constructor") return `${head}{ ${list.join(", ")} }`;
  return `${head}( ${list.join(", ")} )${suffixes[entity.form] ?? ""}`;
}

/** Only the parser knows the value of `__ENTITY__` and its kin, so the preprocessor makes them strings: `"__ENTITY__"`. */
export function resolveEntityMacro(file: FileState, text: string): string {
  const macro = text.toUpperCase();
  if (macro === "__FUNCTIONS__") return functionsClass(file.options);
  const entity = file.entities.at(-1);
  if (!entity || !["__ENTITY__", "__FUNCTION__", "__SIG__"].includes(macro)) return text;
  const name = fullName(file, entity);
  if (macro === "__FUNCTION__") return name.slice(name.lastIndexOf(".") + 1);
  return macro === "__SIG__" ? signatureText(file, entity, name) : name.toUpperCase() + (suffixes[entity.form] ?? "");
}
