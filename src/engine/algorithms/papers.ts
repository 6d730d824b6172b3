/** The papers that the algorithms and examples come from. */
export const PAPERS = {
  alKhalifa:
    'Al-Khalifa, Jagadish, Koudas, Patel, Srivastava and Wu, “Structural Joins: A Primitive for Efficient XML Query Pattern Matching”',
  batal: 'Batal and Labrinidis, “QuickStack: A Fast Algorithm for XML Query Matching”',
  btwigmerge: 'Santhosh Kumar and Kumesh, “An Efficient and Extend B-Twig Pattern for XML Query Processing”',
  chen: 'Chen, “A New Algorithm for Twig Pattern Matching”',
  gtpstack:
    'Bača, Krátký, Ling and Lu, “Optimal and Efficient Generalized Twig Pattern Processing: A Combination of Preorder and Postorder Filterings”',
  track: 'Li and Li, “TRACK: A Novel XML Join Algorithm for Efficient Processing Twig Queries”',
  twigprime:
    'Alsubai and North, “Solving the Intractable Problem: Optimal Performance for Worst Case Scenarios in XML Twig Pattern Matching”',
  axisIndex: 'Yuen and Poon, “Relational Index Support for XPath Axes”',
  choi: 'Choi, Mahoui and Wood, “On the Optimality of Holistic Algorithms for Twig Queries”',
  fIndex:
    'Zhou, Meng, Jiang and Xie, “F-Index: A Flattened Structural Index for Speeding up Twig Query Processing”',
  rps: 'Chen, Ling, Özsu and Zhu, “On Label Stream Partition for Efficient Holistic Twig Join”',
  streamArray: 'Bača and Pawlas, “Compression of the Stream Array Data Structure”',
  lbhj: 'Zhu, Wang and Meng, “Efficient Processing of Complex Twig Pattern Matching”',
  mtwigstack: 'Liu, Ling, Yu and Wu, “Efficient Processing of Multiple XML Twig Queries”',
  orderedtj: 'Lu, Ling, Yu, Li and Ni, “Efficient Processing of Ordered XML Twig Pattern”',
  otjfast:
    'Jiang, Chen, Li, Chen and Shou, “Efficient Processing of Ordered XML Twig Pattern Matching Based on Extended Dewey”',
  tjfaster: 'Poon and Yuen, “Faster Twig Pattern Matching Using Extended Dewey ID”',
  treematch: 'Lu, Ling, Bao and Wang, “Extended XML Tree Pattern Matching: Theories and Algorithms”',
  twig2stack:
    'Chen, Li, Tatemura, Hsiung, Agrawal and Candan, “Twig²Stack: Bottom-up Processing of Generalized-Tree-Pattern Queries over XML Documents”',
  twigstacklist:
    'Lu, Chen and Ling, “Efficient Processing of XML Twig Patterns with Parent Child Edges: A Look-ahead Approach”',
  twigstacklistNot:
    'Yu, Ling and Lu, “TwigStackList¬: A Holistic Twig Join Algorithm for Twig Query with Not-predicates on XML Data”',
  quickxdb: 'Lukáš, Bača and Krátký, “QuickXDB: A Prototype of a Native XML DBMS”',
  vert: 'Wu, “Using Semantics in XML Query Processing”',
  zou: 'Zou, “Twig Pattern Search in XML Database”',
} as const;
