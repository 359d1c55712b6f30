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

export function visitWith<Node, Visitor>(
  node: Node,
  hooks: Hooks<Node> | undefined,
  children: Step<Node, Visitor>,
  visitor: Visitor,
): Node {
  const replaced = hooks?.enter?.(node);
  if (replaced) return replaced;
  const mapped = children(node, visitor);
  return hooks?.leave?.(mapped) || mapped;
}

/** How `a + b + c + ...` leans left. It may be thousands of nodes deep, too many for recursion. */
export interface Chain<Node, Visitor> {
  /** The next node down, if `node` is a link. */
  readonly below: (node: Node) => Node | undefined;
  /** A link with `below` in place, and its other children visited. */
  readonly relink: (link: Node, below: Node, visitor: Visitor) => Node;
}

/** As `visitWith`, in a loop. */
export function visitChain<Node, Visitor>(
  top: Node,
  hooks: Hooks<Node> | undefined,
  children: Step<Node, Visitor>,
  visitor: Visitor,
  chain: Chain<Node, Visitor>,
): Node {
  const links: Node[] = [];
  let node = top;
  let result: Node | undefined;
  while (!result) {
    const below = chain.below(node);
    result = below ? hooks?.enter?.(node) || undefined : visitWith(node, hooks, children, visitor);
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

  record<Node extends object>(children: Children<Node, Leaf, Visitor>): Step<Node, Visitor> {
    const keys = Object.keys(children) as (keyof Node)[];
    const steps = Object.values(children as object) as Step<Node[keyof Node], Visitor>[];
    return (node, visitor) => {
      let result = node;
      for (let index = 0; index < keys.length; index++) {
        const key = keys[index] as keyof Node;
        const child = node[key];
        const mapped = child && (steps[index] as Step<Node[keyof Node], Visitor>)(child, visitor);
        if (mapped !== child) result = { ...result, [key]: mapped };
      }
      return result;
    };
  }

  byKind<Node extends { readonly kind: string }>(table: KindTable<Node, Leaf, Visitor>): Step<Node, Visitor> {
    const entries = Object.entries(table as object) as [string, Children<Node, Leaf, Visitor>][];
    const steps = new Map(entries.map(([kind, children]) => [kind, this.record<Node>(children)]));
    return (node, visitor) => (steps.get(node.kind) as Step<Node, Visitor>)(node, visitor);
  }
}
