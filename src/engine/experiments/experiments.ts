import { PAPERS } from '../algorithms/papers.ts';
import type { Returns } from '../query/query.ts';
import type { Options } from '../trace/listing.ts';
import type { DatasetId } from './datasets.ts';
import type { Measure } from './verdict.ts';

export interface Contender {
  readonly name: string;
  readonly algorithm: string;
  readonly options: Options;
  /** The paper's figure for it, if it has one. */
  readonly reported?: number;
}

/** A paper's headline comparison. It claims that the first contender has the least of `measure`. */
export interface Experiment {
  readonly id: string;
  readonly title: string;
  readonly paper: string;
  /** Where the paper's figures stand, what they were measured on, and in what. */
  readonly source: string;
  readonly unit: string;
  readonly measure: Measure;
  readonly contenders: readonly Contender[];
  readonly data: DatasetId;
  readonly query: string;
  /** A query of the same kind for any other data, over the tags A to D. */
  readonly shape: string;
  readonly returns?: Returns;
  /** How our comparison differs from the paper's. */
  readonly differs?: string;
}

const by = (name: string, algorithm: string, reported?: number, options: Options = {}): Contender => ({
  name,
  algorithm,
  options,
  reported,
});

const TWIG = '//A[B/D]/C';
const RELATIVE = 'time, with the first as 1';
const IN_MEMORY = 'The paper reads from disk, and here all is in memory.';
const ROOT_ONLY = 'All return only the root here, but the first builds no match, and so does less.';

export const EXPERIMENTS: readonly Experiment[] = [
  {
    id: 'binary-joins',
    title: 'Structural joins against traversal',
    paper: PAPERS.alKhalifa,
    source:
      'Section 4.3, query QS1. The traversals ran on a tenth of the data, and the join took under 15 s on all of it',
    unit: 'seconds',
    measure: 'ms',
    contenders: [
      by('Stack-Tree-Desc', 'stack-tree-desc', 15),
      by('bottom-up traversal', 'traversal', 283.5, { direction: 'up' }),
      by('top-down traversal', 'traversal', 717.8),
    ],
    data: 'xmark',
    query: '//item/name',
    shape: '//A/C',
    differs: `${IN_MEMORY} Following a pointer costs almost nothing.`,
  },
  {
    id: 'twigstacklist',
    title: 'TwigStackList wastes fewer paths',
    paper: PAPERS.twigstacklist,
    source: 'Table 3, query Q2 on TreeBank',
    unit: 'paths',
    measure: 'pathSolutions',
    contenders: [by('TwigStackList', 'twigstacklist', 143), by('TwigStack', 'twigstack', 2957)],
    data: 'treebank',
    query: '//S/VP/PP[.//NP/VB]/IN',
    shape: TWIG,
  },
  {
    id: 'twig2stack',
    title: 'Twig²Stack needs no paths',
    paper: PAPERS.twig2stack,
    source:
      'Section 5.2.1 on DBLP: two to three times as fast as TJFast, and about ten times as fast as TwigStack',
    unit: RELATIVE,
    measure: 'ms',
    contenders: [
      by('Twig²Stack', 'twig2stack', 1),
      by('TJFast', 'tjfast', 2.5),
      by('TwigStack', 'twigstack', 10),
    ],
    data: 'dblp',
    query: '//dblp/inproceedings[title]/author',
    shape: TWIG,
  },
  {
    id: 'quickstack',
    title: 'QuickStack skips',
    paper: PAPERS.batal,
    source: 'Table 3, query Q5 on 121 MB of bookstores',
    unit: 'ms',
    measure: 'ms',
    contenders: [
      by('QuickStack', 'quickstack', 22),
      by('TwigStack', 'twigstack', 1050),
      by('PathStack', 'pathstack', 16_924),
    ],
    data: 'dblp',
    query: '//dblp/inproceedings/year[. = 1999]',
    shape: '//A/B/D',
  },
  {
    id: 'negation',
    title: 'Negation inside the join',
    paper: PAPERS.twigstacklistNot,
    source: 'Table 1, query Q(d) on TreeBank',
    unit: 'paths',
    measure: 'pathSolutions',
    contenders: [
      by('TwigStackList¬', 'twigstacklist-not', 1789),
      by('NTSL', 'twigstacklist-not', 78_675, { method: 'ntsl' }),
      by('NTS', 'twigstacklist-not', 78_857, { method: 'nts' }),
    ],
    data: 'treebank',
    query: '//S[not(.//VP[not(.//IN)])]//NP/NN',
    shape: '//A[not(B/D)]/C',
    differs: 'The paper’s queries were in figures that we do not have.',
  },
  {
    id: 'orderedtj',
    title: 'Order inside the join',
    paper: PAPERS.orderedtj,
    source: 'Table 1, query Q4 on TreeBank',
    unit: 'paths',
    measure: 'pathSolutions',
    contenders: [
      by('OrderedTJ', 'orderedtj', 381),
      by('STWL', 'orderedtj', 1502, { method: 'stwl' }),
      by('STW', 'orderedtj', 2237, { method: 'stw' }),
    ],
    data: 'treebank',
    query: '//VP[ordered(DT, JJ)]',
    shape: '//A[ordered(B, C)]',
  },
  {
    id: 'lbhj',
    title: 'Siblings inside the join',
    paper: PAPERS.lbhj,
    source: 'Table 3, query Q11 on TreeBank',
    unit: 'paths',
    measure: 'pathSolutions',
    contenders: [by('LBHJ', 'lbhj', 626), by('TwigStack and a join', 'lbhj', 62_200, { method: 'split' })],
    data: 'treebank',
    query: '//NP/IN/following-sibling::PP',
    shape: '//A/B/following-sibling::C',
  },
  {
    id: 'mtwigstack',
    title: 'Many twigs in one pass',
    paper: PAPERS.mtwigstack,
    source: 'Table 1, ten queries on 2 MB of XMark',
    unit: 'elements read',
    measure: 'elementsRead',
    contenders: [
      by('MTwigStack', 'mtwigstack', 5027),
      by('one TwigStack each', 'mtwigstack', 40_337, { method: 'separate' }),
    ],
    data: 'xmark',
    query:
      '//item[name]//keyword ; //item[location]//keyword ; //item[name]//bold ; //item[name]/location ; //item//text/keyword ; //item[location]//text/bold',
    shape: '//A[B]/C ; //A/B/D ; //A[C]//D',
    differs: 'Six queries here. The paper’s were random, and are not listed.',
  },
  {
    id: 'tjfaster',
    title: 'TJFaster calls getNext less',
    paper: PAPERS.tjfaster,
    source: 'Table 1, query Q5',
    unit: 'calls of getNext',
    measure: 'calls',
    contenders: [by('TJFaster', 'tjfaster', 30_456), by('TJFast', 'tjfast', 375_664)],
    data: 'dblp',
    query: '//article[.//sup]//author',
    shape: '//A[.//D]//C',
  },
  {
    id: 'otjfast',
    title: 'Ordered twigs from the leaves alone',
    paper: PAPERS.otjfast,
    source: 'Figure 6b, query TQ2 on TreeBank',
    unit: 'elements read',
    measure: 'elementsRead',
    contenders: [by('OTJFast', 'otjfast', 5170), by('OrderedTJ', 'orderedtj', 310_472)],
    data: 'treebank',
    query: '//S[ordered(NP//DT, VP//IN)]',
    shape: '//A[ordered(B/D, C)]',
    differs:
      'Our leaf tags are common ones. The saving is in the streams of inner nodes, so it grows as the leaves get rarer.',
  },
  {
    id: 'treematch',
    title: 'TreeMatch against its forerunners',
    paper: PAPERS.treematch,
    source: 'Section 5: 20% to 95% less time than TwigStack and TJFast. The bars show the least saving',
    unit: RELATIVE,
    measure: 'ms',
    contenders: [
      by('TreeMatch', 'treematch', 1),
      by('TJFast', 'tjfast', 1.25),
      by('TwigStack', 'twigstack', 1.25),
    ],
    data: 'random',
    query: '//a[.//b]//c$',
    shape: '//A[.//B]//C$',
    differs: 'Our TreeMatch is repaired, and takes labels in order without getNext.',
  },
  {
    id: 'gtpstack',
    title: 'Filtering on the way in and out',
    paper: PAPERS.gtpstack,
    source:
      'Table 1, query TB1 on TreeBank. The first bar is the size of the result, which GTPStack aims to store',
    unit: 'elements stored',
    measure: 'kept',
    contenders: [
      by('GTPStack', 'gtpstack', 804),
      by('TwigStack', 'twigstack', 32_012),
      by('Twig²Stack', 'twig2stack', 172_851),
    ],
    data: 'treebank',
    query: '//S[.//PP/IN]/VP[NP/DT]/JJ',
    shape: TWIG,
    returns: 'last',
  },
  {
    id: 'twigprime',
    title: 'Child prime labels',
    paper: PAPERS.twigprime,
    source: 'Section V on Zipf data: up to 52% less time than TJStrictPre',
    unit: RELATIVE,
    measure: 'ms',
    contenders: [by('TwigPrime', 'twigprime', 1), by('TJStrictPre', 'tjstrict-pre', 2.08)],
    data: 'zipf',
    query: '//a[e][c]//b/g',
    shape: '//A[B][C]',
    differs: 'A prime label is computed here when it is tested. The paper has them stored.',
  },
  {
    id: 'track',
    title: 'Track, from the leaves up',
    paper: PAPERS.track,
    source: 'Section 5.2: three to five times as fast as TwigStack',
    unit: RELATIVE,
    measure: 'ms',
    contenders: [by('Track', 'track', 1), by('TwigStack', 'twigstack', 4)],
    data: 'dblp',
    query: '//inproceedings[author][year]/title',
    shape: TWIG,
  },
  {
    id: 'tpm',
    title: 'Chen’s matching, with no paths or stacks',
    paper: PAPERS.chen,
    source: 'Section 5 on DBLP: three to four times as fast as Twig²Stack',
    unit: RELATIVE,
    measure: 'ms',
    contenders: [by('Chen’s matching', 'tpm', 1), by('Twig²Stack', 'twig2stack', 3.5)],
    data: 'dblp',
    query: '//inproceedings$[author][title][year][booktitle]',
    shape: '//A$[B/D][C]',
    differs: `${ROOT_ONLY} It also walks the whole document, as the paper prints it.`,
  },
  {
    id: 'treeembed',
    title: 'TreeEmbed against the stack family',
    paper: PAPERS.zou,
    source: 'Section 4.5, small queries on 650 MB of DBLP',
    unit: 'seconds',
    measure: 'ms',
    contenders: [
      by('TreeEmbed', 'treeembed', 7),
      by('TwigList', 'twiglist', 8),
      by('Twig²Stack', 'twig2stack', 18),
      by('TwigStack', 'twigstack', 60),
    ],
    data: 'dblp',
    query: '//inproceedings$[author][title][year]',
    shape: '//A$[B/D][C]',
    differs: ROOT_ONLY,
  },
  {
    id: 'rps',
    title: 'Recursive path streams',
    paper: PAPERS.rps,
    source: 'Section 4 on TreeBank: up to twice as fast as the others',
    unit: RELATIVE,
    measure: 'ms',
    contenders: [
      by('RPS', 'twigstack', 1, { streams: 'rps' }),
      by('PPS', 'twigstack', 2, { streams: 'pps' }),
      by('tag streams', 'twigstack', 2),
    ],
    data: 'treebank',
    query: '//S/VP/PP[.//NP/VB]/IN',
    shape: TWIG,
    differs: `${IN_MEMORY} Reading a label that could have been pruned is cheap.`,
  },
  {
    id: 'compression',
    title: 'Compressed streams',
    paper: PAPERS.streamArray,
    source: 'Figure 3a, region labels',
    unit: '% of the size when padded',
    measure: 'pagesRead',
    contenders: [
      by('Fibonacci with a reference', 'twigstack', 50, { storage: 'fibonacci-reference' }),
      by('Fibonacci', 'twigstack', 75, { storage: 'fibonacci' }),
      by('common prefix', 'twigstack', 90, { storage: 'prefix' }),
      by('padded', 'twigstack', 100, { storage: 'blocks' }),
    ],
    data: 'xmark',
    query: '//item//*',
    shape: TWIG,
    differs: 'The blocks that a join reads stand for the size of the file.',
  },
  {
    id: 'f-index',
    title: 'Filtering in the F-Index',
    paper: PAPERS.fIndex,
    source: 'Section 7, query QT4 on TreeBank, the filter alone, against iTwigStack',
    unit: 'ms',
    measure: 'ms',
    contenders: [
      by('F-Index', 'f-index', 465),
      by('TwigStack on path streams', 'twigstack', 40_968, { streams: 'pps' }),
    ],
    data: 'treebank',
    query: '//S/VP/PP[.//NP/VB]/IN',
    shape: TWIG,
    differs:
      'We time the whole query. Our path streams are pruned in one pass over the summary, which iTwigStack does not do.',
  },
  {
    id: 'axis-index',
    title: 'Ancestors from an interval tree',
    paper: PAPERS.axisIndex,
    source:
      'Figure 6 on XMark: the time grows with the document on the pre/post plane, and hardly at all with the index. No figure is quoted',
    unit: '',
    measure: 'pagesRead',
    contenders: [
      by('the RI-tree', 'axis-index'),
      by('the pre/post plane', 'axis-index', undefined, { method: 'plane' }),
    ],
    data: 'xmark',
    query: '//namerica/ancestor::*',
    shape: '//D/ancestor::A',
    returns: 'last',
  },
  {
    id: 'vert',
    title: 'Values in tables',
    paper: PAPERS.vert,
    source:
      'Section 3.4: faster than value streams on all nine queries, and most on a range. We have no figure from its plots',
    unit: '',
    measure: 'ms',
    contenders: [
      by('object tables', 'vert', undefined, { tables: 'object' }),
      by('property tables', 'vert'),
      by('value streams', 'vert', undefined, { tables: 'streams' }),
    ],
    data: 'dblp',
    query: '//article[year > 2005][year < 2008]/title',
    shape: '//A[B != ""]/C',
    returns: 'last',
  },
  {
    id: 'quickxdb',
    title: 'A plan with twigs against one without',
    paper: PAPERS.quickxdb,
    source:
      'Section 4.6 expects the twig plan to be far more efficient. Table 1 compares only with other systems, which are not here',
    unit: '',
    measure: 'elementsRead',
    contenders: [
      by('with twigs (P1b)', 'quickxdb'),
      by('without (P1a)', 'quickxdb', undefined, { plan: 'relational' }),
    ],
    data: 'treebank',
    query: 'for $x in //S for $y in $x//VP/PP where $x//VP and $x//NP and $y//IN return $y//NP/VB',
    shape: 'for $x in //A, $y in $x/C where $x/B/D return $y',
    differs: `${IN_MEMORY} GTPStack also takes a step for every move, and a walk takes none.`,
  },
];

/** The papers that have nothing to rerun. */
export const UNMEASURED = [
  `${PAPERS.btwigmerge} describes its data, and gives no result.`,
  `${PAPERS.choi} is theory alone.`,
];
