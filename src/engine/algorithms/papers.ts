/** The papers that the algorithms and examples come from. */
export const PAPERS = {
  batal: 'Batal and Labrinidis, “QuickStack: A Fast Algorithm for XML Query Matching”',
  twig2stack:
    'Chen, Li, Tatemura, Hsiung, Agrawal and Candan, “Twig²Stack: Bottom-up Processing of Generalized-Tree-Pattern Queries over XML Documents”',
  twigstacklist:
    'Lu, Chen and Ling, “Efficient Processing of XML Twig Patterns with Parent Child Edges: A Look-ahead Approach”',
  zou: 'Zou, “Twig Pattern Search in XML Database”',
} as const;
