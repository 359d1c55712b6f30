/**
 * How one dialect's code is made up. In a pattern, `$name` stands for one of the patterns of that name, `$nameVar` for
 * a local of that type, and `$block` for a few statements. `$Own` is the module's name and `$Peer` an earlier module's.
 * `$Noun`, `$word` and `$digit` are picked freely, and `$New` is a name that no other member has.
 */
export interface Phrases {
  /** The first pattern of each name ends the nesting. */
  readonly patterns: Readonly<Record<string, readonly string[]>>;
  readonly locals: Readonly<Record<string, LocalType>>;
  /** A module is its opening, any number of members, its closing, and any number of functions. */
  readonly opening: string;
  readonly closing: string;
}

export interface LocalType {
  readonly prefix: string;
  /** What follows the name. */
  readonly declarations: readonly string[];
}

export const nouns = `Account Address Amount Balance Batch Branch Budget Carrier Charge Client Contract Credit Customer
  Delivery Deposit Discount Entry Freight Invoice Item Journal Ledger Limit Margin Order Parcel Payment Period Price
  Product Quota Rate Receipt Refund Region Route Salary Shipment Stock Supplier Tariff Ticket Total Voucher`.split(
  /\s+/,
);

export const verbs = "Add Book Check Close Collect Find Load Merge Post Print Review Save Settle Split".split(" ");

export const comments = [
  "// The $word must be known before the $word is booked",
  "// Older data has no $word",
  "// TODO: ask accounting about the $word of a $word",
  "/* Kept for the yearly $word report */",
];
