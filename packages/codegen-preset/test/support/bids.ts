/** A small schema with every kind of operation, for tests of the transports. */
export const BIDS = `type Query { ok: Int } type Mutation { poke: Int }
  type Subscription { bid: Bid! }
  type Bid { cents: Int! bidders: [Bidder!]! }
  type Bidder { name: String! }`;
