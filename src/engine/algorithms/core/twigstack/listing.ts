import { compare, startOf } from '../../../steps/cues.ts';
import { returns } from '../../../steps/decisions.ts';
import { line, procedure } from '../../../steps/listing.ts';
import { say } from '../../../trace/phrase.ts';
import { cleanLine } from '../../shared/clean-stack.ts';
import * as lines from '../../shared/get-next-lines.ts';
import { doneLine } from '../../shared/matches.ts';
import { joinListing, mergeCallLine, mergeListing } from '../../shared/merge-listing.ts';
import { showSolutionsListing } from '../../shared/path-solutions.ts';
import { afterChildren, headVariables } from '../../shared/variables.ts';

export const mainLines = {
  loop: line({ text: 'while some leaf stream is not finished' }),
  ask: lines.askRootLine('  q ← getNext(root)'),
  cleanParent: cleanLine('  cleanStack(S_{parent(q)}): pop what ends before head(q)'),
  test: line({ text: '  if q is the root or S_{parent(q)} is not empty' }),
  cleanSelf: cleanLine('    cleanStack(S_q): pop what ends before head(q)'),
  push: lines.pushLine('    move head(q) to S_q, pointing at top(S_{parent(q)})'),
  show: lines.showLine('    if q is a leaf: showSolutions(q)'),
  popLeaf: lines.popLeafLine('      pop S_q'),
  orphan: lines.orphanLine('  else skip head(q)'),
  merge: mergeCallLine,
  done: doneLine,
};

const main = procedure({ name: 'TwigStack', variables: headVariables('q') }, mainLines);

export const getNextLines = {
  leaf: lines.leafLine('if q is a leaf, return q'),
  ended: lines.endedLine('for each child q_i of q with a leaf stream left'),
  ask: lines.askChildLine('  n ← getNext(q_i)'),
  passUp: lines.passUpLine('  if n is not q_i, return n'),
  extremes: lines.extremesLine('q_min, q_max ← the children that start first and last'),
  skip: lines.skipLine('while head(q) ends before head(q_max) starts, skip it'),
  returnSelf: line<lines.Spanning>({
    text: 'if head(q) starts before head(q_min), return q',
    variables: afterChildren,
    say: (args) => say`${lines.spansSaid(args)}, so it contains the head of every child. Return ${args.q}.`,
    cues: ({ head, first }) => [compare(startOf(head), startOf(first))],
    decides: ({ q }) => [returns(q)],
  }),
  returnChild: lines.childFirstLine('else return q_min'),
};

export const GET_NEXT = {
  name: 'getNext',
  parameters: { q: 'q' },
  variables: { child: 'q_i', found: 'n', qmin: 'q_min', qmax: 'q_max' },
};
const getNext = procedure(GET_NEXT, getNextLines);

export const atMain = main.at;
export const atGetNext = getNext.at;
export const listing = [main.listing, getNext.listing, showSolutionsListing, mergeListing, joinListing];
