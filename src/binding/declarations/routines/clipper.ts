import { findAttribute, type Method } from "../../../symbols/index.js";

/** Whether a method has the Clipper calling convention: any number of untyped arguments. */
export function isClipper(method: Method): boolean {
  if ("isClipper" in method) return method.isClipper === true;
  return findAttribute(method, "ClipperCallingConventionAttribute") !== undefined;
}

/** Whether C# sees a Clipper method's arguments as one array. */
export function takesArgumentArray(method: Method): boolean {
  return isClipper(method) && method.parameters[0]?.isParams === true;
}
