import type { Token } from "../../lexer/token.js";
import { literalTypeOf } from "../branches/declared-names.js";
import type { Define } from "../definitions.js";
import type { FileState } from "../file-state.js";

/** A define that is a plain literal of one type both with and without a build symbol. */
export interface VaryingConstant {
  readonly symbol: string;
  /** Its name and its value, with the symbol and then without. */
  readonly variants: readonly (readonly [name: Token, value: Token])[];
}

export function varyingConstantOf(file: FileState, { name, guard }: Define): VaryingConstant | undefined {
  const { configuration, definitions } = file;
  const symbol = guard[0]?.symbol;
  if (!name || symbol === undefined || guard.length > 1) return undefined;
  const variants = [true, false].flatMap((isDefined) => {
    const define = configuration.assuming({ symbol, isDefined }, () => definitions.findDefine(name));
    const value = define?.body.length === 1 && define.guard[0]?.symbol === symbol ? define.body[0] : undefined;
    return define?.name && value && define.guard.length === 1 ? [[define.name, value] as const] : [];
  });
  const [first, second] = variants.map(([, value]) => literalTypeOf(value));
  return first !== undefined && first === second ? { symbol, variants } : undefined;
}
