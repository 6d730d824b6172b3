import type { Example } from '../../algorithm.ts';

const Q1 = {
  xml: '<a><b><c/><d/><d/><c><x/></c></b><b><c/></b></a>',
  query: 'for $x in //b, $y in $x//c where $x//d and not($y/x) return $y',
};

const AUCTIONS =
  '<site><people><person id="p1"><name>Ada</name></person><person id="p2"><name>Bo</name></person></people>' +
  '<closed_auctions><closed_auction><buyer person="p2"/><type>Regular</type></closed_auction>' +
  '<closed_auction><buyer person="p1"/><type>Featured</type></closed_auction></closed_auctions></site>';

const item = (date: string, description: string): string =>
  `<item><mailbox><mail><date>${date}</date></mail></mailbox><description>${description}</description></item>`;
const NESTED = '<parlist><parlist/></parlist>';

const source = (query: string): string => `Lukáš, Bača and Krátký, query ${query}, on a document of our own`;

export const examples: Example[] = [
  {
    ...Q1,
    id: 'quickxdb-q1',
    title: 'Two loops and a filter become one twig',
    watch: 'Each rewrite takes an operator away, until one TupleTreePattern is left for GTPStack.',
    source: source('Q1'),
  },
  {
    ...Q1,
    id: 'quickxdb-baseline',
    title: 'The same query without twig rewrites',
    watch:
      'Tables flow up the plan, and every row walks the document again. Beside it, the twig reads each stream once.',
    source: source('Q1, plans P1a and P1b'),
    options: { plan: 'relational' },
    beside: { plan: 'twigs' },
  },
  {
    id: 'quickxdb-q2',
    title: 'Two independent loops become a join',
    watch:
      'The inner loop never looks at the outer one, so the equality turns into a hash join of two twigs.',
    source: source('Q2'),
    xml: AUCTIONS,
    query:
      'for $x in //closed_auctions/closed_auction for $y in //people/person where $x/buyer/@person = $y/@id return <out>{$x/type/text()}, {$y/name/text()}</out>',
  },
  {
    id: 'quickxdb-q3',
    title: 'The maximum is computed once',
    watch: 'max(…) stands in the where clause but uses no variable, so it is wrapped in Once.',
    source: source('Q3'),
    xml: '<r><item id="1"><name/></item><item id="2"><name/></item></r>',
    query: 'for $x in //item where $x/@id = max(//item/@id) return $x/name',
  },
  {
    id: 'quickxdb-q4',
    title: 'Three predicates, and only one is a position',
    watch:
      'Static typing tells the two tests from the position. The tests join the twig, and the position stays above it.',
    source: source('Q4'),
    xml: `<europe>${item('08/05/1999', '')}${item('08/05/1999', NESTED)}${item('08/05/1999', NESTED)}</europe>`,
    query:
      'for $x in //europe/item[mailbox/mail/date = "08/05/1999"][description//parlist//parlist][1] return $x',
  },
];
