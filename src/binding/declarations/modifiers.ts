import type { Visibility } from "../../symbols/index.js";
import type { Modifier } from "../../syntax/tree/index.js";

export function declaredVisibility(modifiers: readonly Modifier[]): Visibility | undefined {
  if (modifiers.includes("protected")) {
    if (modifiers.includes("internal")) return "protected internal";
    return modifiers.includes("private") ? "private protected" : "protected";
  }
  if (modifiers.includes("private")) return "private";
  if (modifiers.includes("internal")) return "internal";
  if (modifiers.includes("public")) return "public";
  return modifiers.includes("instance") ? "protected" : undefined;
}

const reaches: Readonly<Record<Visibility, number>> = {
  private: 0,
  "private protected": 1,
  internal: 2,
  protected: 3,
  "protected internal": 4,
  public: 5,
};

/** Orders visibilities from private to public. */
export function reachOf(visibility: Visibility): number {
  return reaches[visibility];
}

export function isVisibleOutside(visibility: Visibility): boolean {
  return reaches[visibility] >= reaches.protected;
}
