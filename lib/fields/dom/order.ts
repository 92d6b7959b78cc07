// Rows that are named after their ids change nothing but the order of the names when they move.

/** Whether the names that both lists have come in another order. */
export function isMoved(names: readonly string[], first: readonly string[]): boolean {
  const places = new Map(first.map((name, place) => [name, place]));
  const known = names.flatMap((name) => places.get(name) ?? []);
  return known.some((place, at) => place < (known[at - 1] ?? -1));
}

/** Gives the form's names if any has moved since it was first seen, and otherwise none. */
export function createOrder(): (names: string[]) => string[] {
  let first: string[] = [];
  return (names) => {
    if (isMoved(names, first)) return names;
    first = names;
    return [];
  };
}
