import type { Example } from '../../algorithm.ts';
import { AUTHORS, BOOKSTORE, BRANCHES, COMPANY, PRICES, STOCK } from './samples.ts';

const NETWORK = {
  xml: BOOKSTORE,
  query: '//subject[.//book/title = "Network"]/name',
  returns: 'last',
} as const;

const grouped = (having: string, rest: string): string =>
  `PATTERN: //subject[name = "computer"]/book[publisher][year][price][quantity] GROUP BY: publisher HAVING: ${having} RETURN: { count(book), ${rest} }`;

export const examples: Example[] = [
  {
    ...NETWORK,
    id: 'vert-first',
    title: 'A value test is a look-up, not a join',
    watch:
      'The table of titles leaves one in its stream, so the test needs no edge in the twig that TwigStack gets.',
    xml: '<subject><name>computer</name><book><title>Network</title></book><book><title>Database</title></book></subject>',
  },
  {
    ...NETWORK,
    id: 'vert-bookstore',
    title: 'The bookstore, with the labels of the thesis',
    watch:
      'The selection leaves one title in its stream, and the value leaf drops off the twig before TwigStack starts.',
    source: 'Wu, example 3.2, rebuilt',
  },
  {
    id: 'vert-baseline',
    title: 'Against one stream for each value',
    watch:
      'The baseline’s stream of “35” mixes prices with quantities, and must be joined. Beside it, VERT looks only at prices.',
    source: 'Wu, section 3.2.5, on a document of our own',
    xml: PRICES,
    query: '//book[price = 35]/quantity',
    returns: 'last',
    options: { tables: 'streams' },
    beside: { tables: 'property' },
  },
  {
    ...NETWORK,
    id: 'vert-object-property',
    title: 'Optimisation 1: the table knows the book',
    watch: 'A row carries the label of the book, so title leaves the twig too.',
    source: 'Wu, section 3.3.1',
    options: { tables: 'object-property' },
  },
  {
    ...NETWORK,
    id: 'vert-object',
    title: 'Optimisation 2: one selection for two tests',
    watch: 'Title and price are columns of one table, and leave the twig together.',
    source: 'Wu, section 3.3.2, with a price that has a match',
    query: '//subject[.//book[title = "Network"][price < 50]]/name',
    options: { tables: 'object' },
  },
  {
    id: 'vert-relationship',
    title: 'Optimisation 3: the book itself leaves',
    watch: 'Quantity belongs to a branch and a book together, so its table selects branches directly.',
    source: 'Wu, section 3.3.3, on a document of our own',
    xml: BRANCHES,
    query: 'RELATIONSHIP: branch, book(quantity) PATTERN: //branch[book/quantity < 20]/place',
    options: { tables: 'relationship' },
  },
  {
    id: 'vert-two-twigs',
    title: 'Two twigs joined by a value, in both orders',
    watch:
      'Starting with the selective twig, one author is carried over. Beside it, the other order carries all of them.',
    source: 'Wu, example 3.3, with a third book',
    xml: AUTHORS,
    query: 'PATTERN: //book[title = "Network"]/author ; //book[author]/title JOIN: t1/author = t2/author',
    beside: { order: 'reversed' },
  },
  {
    id: 'vert-references',
    title: 'An ID reference is a value join',
    watch: 'No graph is matched: the IDs that the first twig finds select the papers of the second.',
    xml: '<papers><paper id="p1"><title>Stacks</title></paper><paper id="p2"><title>Lists</title></paper><paper id="p3" cites="p1 p2"><title>Survey</title></paper></papers>',
    query: 'PATTERN: //paper[title = "Survey"]/@cites ; //paper[@id]/title JOIN: ids(@cites) = @id',
  },
  {
    id: 'vert-output',
    title: 'TP+Output: one twig, sets in the cells',
    watch:
      'Hobby is optional and never enters the join. Ann gets all her hobbies because one is football, and Bob stays with none.',
    source: 'Wu, query Q5, on a document of our own',
    xml: COMPANY,
    query: 'PATTERN: //employee[name$][hobby$$? = "football"]',
    options: { tables: 'object' },
  },
  {
    id: 'vert-grouping',
    title: 'Nested and parallel GROUP BY',
    watch:
      'After one sort, a change of key closes that group and every group inside it. The second pass only adds the prices.',
    source: 'Wu, query Q7, without titles and authors',
    xml: STOCK,
    query: grouped(
      'avg(price) > 40',
      'GROUP BY: year RETURN: { sum(quantity) } GROUP BY: price RETURN: { sum(quantity) }',
    ),
    options: { tables: 'object' },
  },
  {
    id: 'vert-pruning',
    title: 'Early pruning, and moving windows',
    watch: 'Elco’s second book makes its count too high for good, so its other rows are skipped.',
    source: 'After Wu, sections 5.4.3 and 5.4.4',
    xml: STOCK,
    query: grouped('count(book) <= 1', 'GROUP BY: year WINDOW 3 STEP 2 FROM 2001 RETURN: { median(price) }'),
    options: { tables: 'object' },
  },
];
