import { win32 } from "node:path";
import type { Declaration, RoutineDeclaration } from "../../tree/index.js";
import { closeIfEnded, containBlock } from "../blocks/containment.js";
import { functionShape } from "../blocks/shapes.js";
import { buildBlock, headInBody, skipBlock } from "../blocks/statements.js";
import type { Builder } from "../builder.js";
import { withLocalParameters } from "./parameters.js";

function functionNameOf(path: string): string {
  return win32
    .parse(path)
    .name.replace(/[^\p{L}\p{N}_]/gu, "_")
    .replace(/^(?=\d)/, "_");
}

function buildFunction(lines: Builder): RoutineDeclaration {
  const start = lines.position;
  const text = functionNameOf(lines.file.path);
  const body = lines.file.within({ form: "function", name: text }, () => buildBlock(lines));
  closeIfEnded(lines, headInBody(lines));
  // It has no line of its own, and the comments before its first statement are about all of it.
  const place = { start, end: start };
  return withLocalParameters({
    ...{
      kind: "routine",
      form: "function",
      start,
      end: lines.lastEnd,
      headerEnd: start,
      attributes: [],
      modifiers: [],
    },
    name: { ...place, text },
    signature: { typeParameters: [], parameters: [], isVariadic: false, constraints: [] },
    body: { ...body, start },
  });
}

/** The statements before a file's first entity are a function that is named after the file. */
export function buildMainProgram(lines: Builder): Declaration {
  return containBlock(lines, functionShape, buildFunction, skipBlock);
}
