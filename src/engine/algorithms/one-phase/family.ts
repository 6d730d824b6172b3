import type { Algorithm } from '../algorithm.ts';
import { gtpstack } from './gtpstack/gtpstack.ts';
import { tjstrictPost } from './tjstrict-post.ts';
import { tjstrictPre } from './tjstrict-pre.ts';
import { twigfast } from './twigfast.ts';
import { twiglist } from './twiglist.ts';
import { twigprime } from './twigprime.ts';

export const onePhase: readonly Algorithm[] = [
  twiglist,
  twigfast,
  tjstrictPre,
  tjstrictPost,
  gtpstack,
  twigprime,
];
