import { lowerBound } from '../../common/binary-search.ts';
import type { XmlDocument } from '../../document/document.ts';
import { Element, NO_STREAM } from '../../streams/element.ts';
import { keep, nodesPassing, union } from '../../streams/streams.ts';
import { Budget } from '../budget.ts';
import {
  admits,
  located,
  ordered,
  positionsOf,
  truthOf,
  weightOf,
  type Item,
  type Sequence,
} from './items.ts';
import { CONTEXT, LAST, POSITION, type Clause, type Expr, type Step } from './syntax.ts';

type Scope = Readonly<Record<string, Sequence>>;

/** The direct evaluator of FLWOR: nested loops over the query as it is written, with no plan. */
export function evaluateFlwor(doc: XmlDocument, text: string, query: Expr): Sequence {
  const budget = new Budget();
  /** The values of expressions that read no variable. */
  const known = new Map<Expr, Sequence>();
  let variablesRead = 0;

  function follow(from: Sequence | null, { axis, test }: Step): Sequence {
    const { parent, last, size } = doc.table;
    const all = nodesPassing(doc, test);
    const starts = from ? Int32Array.from(from, (item) => (item as Element).node) : Int32Array.of(-1);
    const reached = union(starts, (start) => {
      const inside = all.subarray(
        lowerBound(all, start + 1),
        lowerBound(all, start < 0 ? size : last[start] + 1),
      );
      budget.spend(inside.length);
      return axis === 'child' ? keep(inside, (node) => parent[node] === start) : inside;
    });
    return Array.from(reached, (node) => Element.of(doc, NO_STREAM, node));
  }

  function* bindings(clauses: readonly Clause[], outer: Scope): Generator<Scope, void> {
    const clause = clauses.at(-1);
    if (!clause) return yield* [outer];
    const before = bindings(clauses.slice(0, -1), outer);
    if (clause.kind === 'order') {
      const rows: [Scope, Sequence[]][] = [];
      for (const scope of before) budget.add(rows, [scope, clause.keys.map((key) => valueOf(key, scope))]);
      return yield* ordered(doc, rows, clause.descending);
    }
    for (const scope of before) {
      const value = valueOf(clause.value, scope);
      if (clause.kind === 'let') yield { ...scope, [clause.name]: value };
      else if (clause.kind === 'for') for (const item of value) yield { ...scope, [clause.name]: [item] };
      else if (truthOf(value)) yield scope;
    }
  }

  function compute(expr: Expr, scope: Scope): Sequence {
    switch (expr.kind) {
      case 'variable':
        variablesRead += 1;
        return scope[expr.name];
      case 'literal':
        return [expr.value];
      case 'step':
        return follow(expr.input && valueOf(expr.input, scope), expr.step);
      case 'filter': {
        const items = valueOf(expr.input, scope);
        const places = positionsOf(doc, items, expr.perParent);
        return items.filter((item, index) => {
          const [position, last] = places[index];
          return admits(
            valueOf(expr.predicate, { ...scope, [CONTEXT]: [item], [POSITION]: [position], [LAST]: [last] }),
            position,
          );
        });
      }
      case 'apply': {
        const { operation } = expr;
        const values: Sequence[] = [];
        for (const operand of expr.operands) {
          values.push(valueOf(operand, scope));
          if (operation.settledBy !== undefined && truthOf(values[values.length - 1]) === operation.settledBy)
            break;
        }
        return operation.apply(values, doc);
      }
      case 'flwor': {
        const items: Item[] = [];
        for (const bound of bindings(expr.clauses, scope))
          for (const item of valueOf(expr.result, bound)) budget.add(items, item);
        return items;
      }
    }
  }

  function valueOf(expr: Expr, scope: Scope): Sequence {
    const readBefore = variablesRead;
    try {
      const value = known.get(expr) ?? compute(expr, scope);
      if (variablesRead === readBefore) known.set(expr, value);
      budget.spend(weightOf(value));
      return value;
    } catch (error) {
      throw located(error, text, expr.span);
    }
  }

  return valueOf(query, {});
}
