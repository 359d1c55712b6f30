function numbersOf(version: string): number[] {
  return (version.split(/[-+]/)[0]!.match(/\d+/g) ?? []).map(Number);
}

/** By their numbers alone: what follows a `-` or `+` does not count, and a missing number is 0. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [numbersOf(a), numbersOf(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
