import type { Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import ts from "typescript";

const { factory } = ts;

/** `{ a, ...b, c }` as `Object.assign({ a }, b, { c })`. */
function asAssign({ properties }: ts.ObjectLiteralExpression): ts.Expression {
  const parts: (ts.Expression | ts.ObjectLiteralElementLike[])[] = [[]];
  for (const property of properties) {
    const last = parts.at(-1);
    if (ts.isSpreadAssignment(property)) parts.push(property.expression);
    else if (Array.isArray(last)) last.push(property);
    else parts.push([property]);
  }
  return factory.createCallExpression(
    factory.createPropertyAccessExpression(factory.createIdentifier("Object"), "assign"),
    undefined,
    parts.map((part) => (Array.isArray(part) ? factory.createObjectLiteralExpression(part) : part)),
  );
}

function lowerSpreads(node: ts.Node): ts.Node {
  const visited = ts.visitEachChild(node, lowerSpreads, undefined);
  if (!ts.isObjectLiteralExpression(visited)) return visited;
  // Object.assign would call a getter, where the literal keeps it.
  const isLowered = visited.properties.some(ts.isSpreadAssignment) && !visited.properties.some(ts.isAccessor);
  return isLowered ? asAssign(visited) : visited;
}

/**
 * Node 20 runs object spread slowly on trees with many shapes of node, and gives the copies shapes that slow down all
 * who read them. This is for the stages that copy such nodes, whose keys never come from the input.
 */
export const spreadAsAssign: Plugin = {
  name: "spread-as-assign",
  setup(build) {
    build.onLoad(
      {
        filter:
          /[\\/]src[\\/](syntax|metadata|symbols|binding|inference|refine|rewrite|tidy|traversal|csharp)[\\/].*\.ts$/,
      },
      ({ path }) => {
        const text = readFileSync(path, "utf8");
        if (!text.includes("...")) return undefined;
        const lowered = lowerSpreads(ts.createSourceFile(path, text, ts.ScriptTarget.Latest)) as ts.SourceFile;
        return { contents: ts.createPrinter().printFile(lowered), loader: "ts" };
      },
    );
  },
};
