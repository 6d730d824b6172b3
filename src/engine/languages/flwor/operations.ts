import { normalizeSpace } from '../../common/words.ts';
import type { XmlDocument } from '../../document/document.ts';
import type { Comparison } from '../../query/query.ts';
import { Element } from '../../streams/element.ts';
import {
  atMostOne,
  atomic,
  holds,
  Misuse,
  numberOf,
  plain,
  textOf,
  truthOf,
  Untyped,
  type Atomic,
  type Sequence,
} from './items.ts';
import type { Operation, Type } from './syntax.ts';

export const AND: Operation = {
  name: 'and',
  settledBy: false,
  apply: (operands) => [operands.every(truthOf)],
};
export const OR: Operation = { name: 'or', settledBy: true, apply: (operands) => [operands.some(truthOf)] };
export const NOT: Operation = { name: 'not', apply: ([operand]) => [!truthOf(operand)] };
export const SEQUENCE: Operation = { name: 'Sequence', apply: (operands) => operands.flat() };

const atomics = (doc: XmlDocument, sequence: Sequence): Atomic[] => sequence.map((item) => atomic(doc, item));

/** It holds if any item on the left and any on the right compare so. */
export function comparison(operator: Comparison): Operation {
  return {
    name: operator,
    apply([left, right], doc) {
      const others = atomics(doc, right);
      return [atomics(doc, left).some((a) => others.some((b) => holds(operator, a, b)))];
    },
  };
}

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
};

export function arithmetic(name: string): Operation {
  return {
    name,
    apply(operands, doc) {
      const [a, b] = operands.map((operand) => atMostOne(operand, `Each side of "${name}"`));
      if (a === undefined || b === undefined) return [];
      if (typeof a === 'string' || typeof b === 'string')
        throw new Misuse(`"${name}" takes numbers, not a string.`);
      return [ARITHMETIC[name](numberOf(atomic(doc, a)), numberOf(atomic(doc, b)))];
    },
  };
}

interface Builtin {
  /** The least and the most arguments. A function of one that may be given none takes ".". */
  readonly takes: readonly [number, number];
  readonly type: Type;
  readonly apply: Operation['apply'];
}

const ofAll = (type: Type, apply: (values: Atomic[]) => Sequence): Builtin => ({
  takes: [1, 1],
  type,
  apply: ([operand], doc) => apply(atomics(doc, operand)),
});

const ofTexts = (takes: Builtin['takes'], type: Type, apply: (...texts: string[]) => Atomic): Builtin => ({
  takes,
  type,
  apply: (operands, doc) => [
    apply(...operands.map((operand) => textOf(doc, atMostOne(operand, 'A function of a text') ?? ''))),
  ],
});

const total = (values: Atomic[]): number => values.reduce<number>((sum, value) => sum + numberOf(value), 0);

function extreme(operator: '<' | '>'): Builtin {
  return ofAll('mixed', (values) => {
    const all = values.map((value) => (value instanceof Untyped ? numberOf(value) : value));
    if (all.length === 0) return [];
    return [
      all.reduce((best, value) => (Number.isNaN(value) || holds(operator, value, best) ? value : best)),
    ];
  });
}

export const FUNCTIONS: Readonly<Record<string, Builtin>> = {
  not: { takes: [1, 1], type: 'boolean', apply: (operands, doc) => NOT.apply(operands, doc) },
  exists: { takes: [1, 1], type: 'boolean', apply: ([operand]) => [operand.length > 0] },
  empty: { takes: [1, 1], type: 'boolean', apply: ([operand]) => [operand.length === 0] },
  count: { takes: [1, 1], type: 'number', apply: ([operand]) => [operand.length] },
  sum: ofAll('number', (values) => [total(values)]),
  avg: ofAll('number', (values) => (values.length > 0 ? [total(values) / values.length] : [])),
  min: extreme('<'),
  max: extreme('>'),
  data: ofAll('text', (values) => values),
  'distinct-values': ofAll('text', (values) => [
    ...new Map(values.map((value) => [plain(value), value])).values(),
  ]),
  contains: ofTexts([2, 2], 'boolean', (text, part) => text.includes(part)),
  'starts-with': ofTexts([2, 2], 'boolean', (text, part) => text.startsWith(part)),
  concat: ofTexts([2, Infinity], 'string', (...texts) => texts.join('')),
  string: ofTexts([0, 1], 'string', (text) => text),
  'normalize-space': ofTexts([0, 1], 'string', normalizeSpace),
  'string-length': ofTexts([0, 1], 'number', (text) => [...text].length),
  number: ofTexts([0, 1], 'number', numberOf),
  name: {
    takes: [0, 1],
    type: 'string',
    apply([operand], doc) {
      const item = atMostOne(operand, 'name()');
      return [item instanceof Element ? doc.name(item.node).replace(/^@|^#text$/, '') : ''];
    },
  },
};
