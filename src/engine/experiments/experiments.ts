import { binaryJoins } from '../algorithms/binary/experiment.ts';
import { tpm } from '../algorithms/bottom-up/tpm-experiment.ts';
import { track } from '../algorithms/bottom-up/track/experiment.ts';
import { treeembed } from '../algorithms/bottom-up/treeembed/experiment.ts';
import { twig2stack } from '../algorithms/core/twig2stack/experiment.ts';
import { twigstacklist } from '../algorithms/core/twigstacklist/experiment.ts';
import { otjfast, tjfaster } from '../algorithms/dewey/tjfast/experiment.ts';
import { treematch } from '../algorithms/dewey/treematch/experiment.ts';
import type { Experiment } from '../algorithms/experiment.ts';
import { lbhj } from '../algorithms/extended-twigs/lbhj/experiment.ts';
import { orderedtj } from '../algorithms/extended-twigs/orderedtj/experiment.ts';
import { negation } from '../algorithms/extended-twigs/twigstacklist-not/experiment.ts';
import { axisIndex } from '../algorithms/indexes/axis-index/experiment.ts';
import { fIndex } from '../algorithms/indexes/f-index/experiment.ts';
import { mtwigstack } from '../algorithms/multi-query/mtwigstack/experiment.ts';
import { gtpstack } from '../algorithms/one-phase/gtpstack/experiment.ts';
import { twigprime } from '../algorithms/one-phase/twigprime-experiment.ts';
import { PAPERS } from '../algorithms/papers.ts';
import { quickxdb } from '../algorithms/processors/quickxdb/experiment.ts';
import { vert } from '../algorithms/processors/vert/experiment.ts';
import { quickstack } from '../algorithms/skipping/quickstack/experiment.ts';
import { rps } from '../algorithms/stream-layers/partitions/experiment.ts';
import { compression } from '../algorithms/stream-layers/storage/experiment.ts';

/** In the order of the page. Each stands in the folder of its algorithm. */
export const EXPERIMENTS: readonly Experiment[] = [
  binaryJoins,
  twigstacklist,
  twig2stack,
  quickstack,
  negation,
  orderedtj,
  lbhj,
  mtwigstack,
  tjfaster,
  otjfast,
  treematch,
  gtpstack,
  twigprime,
  track,
  tpm,
  treeembed,
  rps,
  compression,
  fIndex,
  axisIndex,
  vert,
  quickxdb,
];

/** The papers that have nothing to rerun. */
export const UNMEASURED = [
  `${PAPERS.btwigmerge} describes its data, and gives no result.`,
  `${PAPERS.choi} is theory alone.`,
];
