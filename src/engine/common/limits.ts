/** Every bound the engine enforces. docs/limits.md says what happens at each. */
export const LIMITS = {
  /** Of a document, before and after gunzip. */
  bytes: 256 * 2 ** 20,
  /** Elements, attributes and text nodes together. */
  nodes: 10_000_000,
  depth: 10_000,
  /** Characters that entities and attribute defaults may add, if that is more than the document's own length. */
  expansion: 10_000_000,
  entityNesting: 40,
  queryNodes: 64,
  /** Brackets and parentheses inside one another. */
  queryNesting: 128,
  /** Cells that one run may hold in its tables of paths and matches. */
  tableCells: 40_000_000,
  /** Partial results that one run may hold before it lists them. */
  partialResults: 4_000_000,
  /** Labels, rows or tags that one run may go over again and again, without a step for each. */
  rescanned: 400_000_000,
  /** Items that a FLWOR, value join or grouping query may handle, and rows that one of its tables may hold. */
  evaluated: 60_000_000,
  programRows: 2_000_000,
  recordedSteps: 12_000_000,
} as const;
