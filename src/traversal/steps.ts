// The parts from which the walkers of the bound tree and of the C# tree are made. A walker is a table that names the
// children of each kind of node, and it does not compile while a kind or a child is missing.

/** Takes a visitor through the nodes inside `value`. Gives `value` itself unless the visitor replaced one of them. */
export type Step<Value, Visitor> = (value: Value, visitor: Visitor) => Value;

/** A step for each property of `Node` that is no `Leaf`, in the order in which they are visited. */
type Children<Node, Leaf, Visitor> = {
  readonly [Key in keyof Node as NonNullable<Node[Key]> extends Leaf ? never : Key]-?: Step<
    NonNullable<Node[Key]>,
    Visitor
  >;
};

export type KindTable<Node extends { readonly kind: string }, Leaf, Visitor> = {
  readonly [Kind in Node["kind"]]: Children<Node & { readonly kind: Kind }, Leaf, Visitor>;
};

/** What a visitor does at one sort of node. A visitor that only reads returns nothing. */
export interface Hooks<Node> {
  /** Called before the children. A node that it returns takes the place of `node`, and is neither entered nor left. */
  readonly enter?: (node: Node) => Node | undefined | void;
  /** Called after the children, with their replacements in place. A node that it returns takes the place of `node`. */
  readonly leave?: (node: Node) => Node | undefined | void;
}

/** The children of one kind of node, as a walk reads them. */
export type ChildList<Visitor> = readonly { readonly key: string; readonly step: Step<unknown, Visitor> }[];

function visitChildren<Node, Visitor>(node: Node, children: ChildList<Visitor>, visitor: Visitor): Node {
  let copy: Record<string, unknown> | undefined;
  for (let index = 0; index < children.length; index++) {
    const { key, step } = children[index]!;
    const child = (node as Record<string, unknown>)[key];
    if (!child) continue;
    const mapped = step(child, visitor);
    if (mapped !== child) (copy ??= { ...(node as object) })[key] = mapped;
  }
  return (copy ?? node) as Node;
}

export function visitWith<Node, Visitor>(
  node: Node,
  hooks: Hooks<Node> | undefined,
  children: ChildList<Visitor>,
  visitor: Visitor,
): Node {
  const replaced = hooks?.enter?.(node);
  if (replaced) return replaced;
  const mapped = children.length === 0 ? node : visitChildren(node, children, visitor);
  return hooks?.leave?.(mapped) || mapped;
}

/** Hooks that keep a visitor out of one sort of node, and of all that is inside. */
export const skip = { enter: <Node>(node: Node): Node => node };

/** The hooks of two visitors as those of one. */
export function inTurn<Node>(first: Hooks<Node> | undefined, second: Hooks<Node> | undefined): Hooks<Node> {
  if (!first || !second) return first ?? second ?? {};
  return {
    enter: (node) => first.enter?.(node) || second.enter?.(node),
    leave(node) {
      const replaced = first.leave?.(node) || node;
      return second.leave?.(replaced) || replaced;
    },
  };
}

/** How `a + b + c + ...` leans left. It may be thousands of nodes deep, too many for recursion. */
export interface Chain<Node, Visitor> {
  /** The next node down, if `node` is a link. */
  readonly below: (node: Node) => Node | undefined;
  /** A link with `below` in place, and its other children visited. */
  readonly relink: (link: Node, below: Node, visitor: Visitor) => Node;
}

/** As `visitWith`, in a loop. */
export function visitChain<Node extends { readonly kind: string }, Visitor>(
  top: Node,
  hooks: Hooks<Node> | undefined,
  children: Readonly<Record<Node["kind"], ChildList<Visitor>>>,
  visitor: Visitor,
  chain: Chain<Node, Visitor>,
): Node {
  const links: Node[] = [];
  let node = top;
  let result: Node | undefined;
  while (!result) {
    const below = chain.below(node);
    result = below
      ? hooks?.enter?.(node) || undefined
      : visitWith(node, hooks, children[node.kind as Node["kind"]], visitor);
    if (!result && below) {
      links.push(node);
      node = below;
    }
  }
  for (const link of links.reverse()) {
    const mapped: Node = chain.relink(link, result, visitor);
    result = hooks?.leave?.(mapped) || mapped;
  }
  return result;
}

/** As `map`, but gives `items` itself unless one of them is replaced. */
export function mapChanged<Item>(
  items: readonly Item[],
  replace: (item: Item, index: number) => Item,
): readonly Item[] {
  let copy: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const mapped = replace(items[index] as Item, index);
    if (mapped !== items[index]) (copy ??= [...items])[index] = mapped;
  }
  return copy ?? items;
}

export class Steps<Leaf, Visitor> {
  list<Item>(step: Step<Item, Visitor>): Step<readonly Item[], Visitor> {
    return (items, visitor) => {
      let copy: Item[] | undefined;
      for (let index = 0; index < items.length; index++) {
        const item = items[index] as Item;
        const mapped = item && step(item, visitor);
        if (mapped !== item) (copy ??= [...items])[index] = mapped;
      }
      return copy ?? items;
    };
  }

  children<Node extends object>(children: Children<Node, Leaf, Visitor>): ChildList<Visitor> {
    return Object.entries(children as Record<string, Step<unknown, Visitor>>).map(([key, step]) => ({ key, step }));
  }

  childrenByKind<Node extends { readonly kind: string }>(
    table: KindTable<Node, Leaf, Visitor>,
  ): Readonly<Record<Node["kind"], ChildList<Visitor>>> {
    const entries = Object.entries(table as object) as [string, Children<Node, Leaf, Visitor>][];
    const lists = entries.map(([kind, children]) => [kind, this.children<Node>(children)]);
    return Object.fromEntries(lists) as Record<Node["kind"], ChildList<Visitor>>;
  }

  /** For a part of a node, which has no hooks of its own. */
  record<Node extends object>(children: Children<Node, Leaf, Visitor>): Step<Node, Visitor> {
    const list = this.children<Node>(children);
    return (node, visitor) => visitChildren(node, list, visitor);
  }

  /** As `record`, for a part that comes in several kinds. */
  byKind<Node extends { readonly kind: string }>(table: KindTable<Node, Leaf, Visitor>): Step<Node, Visitor> {
    const lists = this.childrenByKind<Node>(table);
    return (node, visitor) => visitChildren(node, lists[node.kind as Node["kind"]], visitor);
  }
}
