import { counted } from '../../../common/words.ts';
import type { QueryNode } from '../../../query/query.ts';
import { compare, endOf, startOf } from '../../../steps/cues.ts';
import { line, procedure } from '../../../steps/listing.ts';
import { keeping } from '../../../steps/variables.ts';
import type { Element } from '../../../streams/element.ts';
import { say, series } from '../../../trace/phrase.ts';
import { reportLine } from '../../shared/matches.ts';

type Edge = { q: QueryNode; e: Element; child: QueryNode };

export const { listing: enumListing, at: atEnum } = procedure(
  { name: 'EnumTwig²Stack', parameters: { q: 'E' }, variables: { e: 'e', child: 'M' } },
  {
    convert: line<{ q: QueryNode; size: number; first: readonly Element[] }>({
      text: 'if nothing below E is returned, turn SOT_E into tuples',
      say({ q, size, first }) {
        if (size === 0)
          return say`SOT_${q} is empty, so it gives ${q.output === 'group' ? 'an empty group' : 'no tuple'}.`;
        const members = series(size > first.length ? [...first, `${size - first.length} more`] : first);
        return q.output === 'group'
          ? say`${q} is grouped, and SOT_${q} already holds the group together: ${members}, in one cell.`
          : say`Nothing below ${q} is returned, so each element of SOT_${q} is one tuple: ${members}.`;
      },
    }),
    each: line<{ q: QueryNode; e: Element | null }>({
      text: 'if E is returned: for each e of SOT_E, in document order',
      say({ q, e }) {
        if (!e) return say`SOT_${q} is empty, so it gives no tuple.`;
        return q.output === 'none'
          ? say`${q} is not returned, but its branches must agree on one element, a case the paper leaves out. Visit ${e} as if it were; repeats are dropped later.`
          : say`${q} is returned, so each of its elements has tuples of its own. Next in SOT_${q} is ${e}.`;
      },
    }),
    follow: line<Edge>({
      text: '  for each returning M: computeTotalEffects(e alone, M)',
      say: ({ q, e, child }) =>
        say`Follow the edges from ${e} into HS[${child}], but not those of any ${q} inside it. What they reach is called its effects.`,
    }),
    missing: line<Edge>({
      text: '    if M is optional and has no match, use nulls',
      say: ({ e, child }) =>
        say`No edge leads from ${e} to ${child}. The branch is optional, so its columns are null.`,
    }),
    descend: line<Edge>({
      text: '    multiply one empty tuple by each EnumTwig²Stack(M)',
      say: ({ e, child }) =>
        say`Each tuple that ${child} gives will go with ${e}. Enumerate what the edges led to.`,
    }),
    output: reportLine('  at the top of the twig, output the tuples'),
    bridge: line<{ q: QueryNode; child: QueryNode; size: number }>({
      text: 'else computeTotalEffects(SOT_E, M)',
      say: ({ q, child, size }) =>
        say`${q} is not returned: it is only a bridge to ${child}. Carry all of SOT_${q}, ${counted(size, 'element')}, across the edge at once.`,
    }),
    cross: line<{ q: QueryNode; child: QueryNode }>({
      text: '  return EnumTwig²Stack(M)',
      say: ({ child }) =>
        say`What came across is in document order, and no ${child} is in it twice. Go on with that.`,
    }),
  },
);

type Pair = { q: QueryNode; m: Element; e: Element };

export const { listing: effectsListing, at: atEffects } = procedure(
  { name: 'computeTotalEffects', parameters: { q: 'M' }, variables: { root: 't', m: 'm', e: 'e' } },
  {
    each: line({ text: 'for each tree of the SOT, with root t' }),
    descendants: line<{ q: QueryNode; root: Element; trees: number; hasInner: boolean }>({
      text: '  on //: add pointAD(t), and ignore what is inside t',
      say: ({ q, root, trees, hasInner }) =>
        say`The // edges of ${root}, its pointAD, lead to ${counted(trees, 'tree')} in HS[${q}].${hasInner ? say` The elements inside ${root} could only lead to the same again, so they are ignored.` : ''}`,
    }),
    children: line<{ q: QueryNode; root: Element; size: number; inner: number }>({
      text: '  on /: for each m of pointPC(t), with e at t’s subtrees',
      say: ({ q, root, size, inner }) =>
        say`The / edges of ${root}, its pointPC, lead to ${counted(size, 'child', 'children')} in HS[${q}].${inner > 0 ? say` The ${counted(inner, 'subtree')} inside ${root} may have more, to be woven in by position.` : ''}`,
    }),
    before: line<Pair>({
      text: '    while e ends before m, add its effects',
      variables: keeping('root'),
      say: ({ m, e }) =>
        say`${e} ends at ${e.end}, before ${m} starts at ${m.start}, so what it leads to comes first.`,
      cues: ({ m, e }) => [compare(endOf(e), startOf(m))],
    }),
    within: line<Pair>({
      text: '    while e is m or inside m, gather its effects',
      variables: keeping('root'),
      say: ({ m, e }) =>
        e.node === m.node
          ? say`${m} is itself the root of a subtree, so what that leads to goes under ${m}.`
          : say`${e} lies inside ${m}, so what it leads to goes under ${m}.`,
      cues: ({ m, e }) => [compare(endOf(e), endOf(m))],
    }),
    add: line<{ q: QueryNode; m: Element; e: Element | null; trees: number }>({
      text: '    add m over what was gathered; e stays where it is',
      variables: keeping('root'),
      say: ({ q, m, e, trees }) =>
        say`No subtree that is left starts before ${m} ends, so ${m} is next in the new SOT of ${q}${trees > 0 ? `, with ${counted(trees, 'tree')} under it` : ''}.${e ? say` ${e} starts later, at ${e.start}, and waits.` : ''}`,
      cues: ({ m, e }) => (e ? [compare(endOf(m), startOf(e))] : []),
    }),
    rest: line<{ q: QueryNode; root: Element; e: Element }>({
      text: '    at the end, add the effects of each e that is left',
      say: ({ root, e }) => say`No child of ${root} is left, so what ${e} leads to comes next.`,
    }),
  },
);
