import { shortened } from '../common/words.ts';
import type { Token } from './tokens.ts';

const SYMBOLS: Readonly<Record<string, string>> = {
  '|': 'Unions with "|" are not supported. Run each path by itself.',
  '..': 'The parent step ".." is not supported. Write parent::*, or for a twig, a[b] in place of a/b/.. .',
  '+': 'Arithmetic with "+" is not supported.',
  '-': 'Arithmetic with "-" is not supported.',
  '\\': 'Steps are parted by "/", not by "\\".',
  '&': 'Write "and" in place of "&".',
};

/** Names the piece of XPath that starts at `token`, if it is one that twigs leave out. */
export function unsupported(token: Token, following: Token): string | undefined {
  if (token.type === 'symbol') {
    if (token.text === '$' && following.type === 'name' && following.from === token.to) {
      return `Variables such as $${following.text} are not supported. A "$" after a name marks it as returned.`;
    }
    return SYMBOLS[token.text];
  }
  if (token.type !== 'name') return undefined;
  if (following.text === '::') {
    return `The axis ${token.text}:: is not supported. The eleven tree axes and attribute:: are.`;
  }
  if (following.text !== '(' || following.type !== 'symbol') return undefined;
  if (['position', 'last'].includes(token.text)) {
    return `Positions, such as ${token.text}(), are not supported: a twig matches by structure and value.`;
  }
  if (['node', 'comment', 'processing-instruction'].includes(token.text)) {
    return `The node test ${token.text}() is not supported. Use a name, *, @* or text().`;
  }
  return `The function ${token.text}() is not supported here. Predicates may use not, xor, every, ordered, contains, starts-with, normalize-space, optional and group.${['count', 'sum', 'avg', 'min', 'max'].includes(token.text) ? ` A FLWOR query has it: let $x := //a return ${token.text}($x).` : ''}`;
}

export function described(token: Token): string {
  if (token.type === 'end') return 'the query ends';
  return `found ${token.type === 'string' ? 'the text ' : ''}"${shortened(token.text, 30)}"`;
}
