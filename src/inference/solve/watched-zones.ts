import { addTo } from "../../symbols/multimap.js";
import { anyRoutine, impliedCall, type FlowGraph, type Zone } from "../graph.js";

/** The zones that `roots` can run. */
function reachedFrom(roots: readonly Zone[], graphs: readonly FlowGraph[]): Set<Zone> {
  const reached = new Set(roots);
  if (roots.length === 0) return reached;
  const byEntry = new Map<string, Zone[]>();
  const inner = new Map<Zone, Zone[]>();
  for (const { zones } of graphs) {
    for (const zone of zones) {
      for (const entry of [anyRoutine, ...zone.entries]) addTo(byEntry, entry, zone);
      if (zone.outer !== undefined) addTo(inner, zones[zone.outer] as Zone, zone);
    }
  }
  const call = (key: string): void => {
    for (const zone of byEntry.get(key) ?? []) reached.add(zone);
    byEntry.delete(key);
  };
  call(impliedCall);
  for (const zone of reached) {
    for (const key of zone.calls) call(key);
    for (const each of inner.get(zone) ?? []) reached.add(each);
  }
  return reached;
}

/**
 * The zones whose errors can reach a handler that looks at them. Late binding raises its own error for a missing
 * object and wraps those of the member, so a direct call there could be told from it. The handlers of the VO class
 * libraries only report an error, so they count for those libraries alone.
 */
export function findWatchedZones(
  graphs: readonly FlowGraph[],
  isClassLibrary: (graph: FlowGraph) => boolean,
): Set<Zone> {
  const handled = (some: readonly FlowGraph[]): Zone[] =>
    some.flatMap(({ zones }) => zones.filter(({ isHandled }) => isHandled));
  const libraries = graphs.filter(isClassLibrary);
  return new Set([
    ...reachedFrom(handled(graphs.filter((graph) => !isClassLibrary(graph))), graphs),
    ...reachedFrom(handled(libraries), libraries),
  ]);
}
