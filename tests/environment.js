import { TestEnvironment } from "jest-environment-node";
import { runInContext } from "node:vm";

const builtIns =
  "Array, BigInt, Boolean, JSON, Map, Math, Number, Object, RegExp, Set, String, Symbol, WeakMap, WeakSet";

/** jest's global object is a proxy, which makes each `Map` or `Math` a slow call. Constants of those names hide it. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${builtIns} } = globalThis;`, this.context);
  }
}
