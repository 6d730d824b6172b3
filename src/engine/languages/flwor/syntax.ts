import type { RunnableProgram } from '../../answer/program.ts';
import type { XmlDocument } from '../../document/document.ts';
import type { NodeTest, Program, Span, ValueTest } from '../../query/query.ts';
import type { Sequence } from './items.ts';

/** What is known of an expression before it is run. 'text' is what nodes give when they are read as values. */
export type Type = 'nodes' | 'number' | 'string' | 'boolean' | 'text' | 'markup' | 'mixed';

/** The variables that a predicate sets. The user's all begin with "$". */
export const CONTEXT = '.';
export const POSITION = 'position()';
export const LAST = 'last()';

/** An operator, function or constructor: all that depends only on the values of its operands. */
export interface Operation {
  readonly name: string;
  /** An operand with this truth value settles the result, and the rest are not evaluated. */
  readonly settledBy?: boolean;
  /** It is this test of its one operand, as a twig would write it. */
  readonly test?: ValueTest;
  apply(operands: readonly Sequence[], doc: XmlDocument): Sequence;
}

export interface Step {
  readonly axis: 'child' | 'descendant';
  readonly test: NodeTest;
}

export type Expr = { readonly type: Type; readonly span: Span } & (
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'literal'; readonly value: string | number }
  /** With no input, the step starts at the document. */
  | { readonly kind: 'step'; readonly input: Expr | null; readonly step: Step }
  /** After a step, positions count among the children of one parent. */
  | { readonly kind: 'filter'; readonly input: Expr; readonly predicate: Expr; readonly perParent: boolean }
  | { readonly kind: 'apply'; readonly operation: Operation; readonly operands: readonly Expr[] }
  | { readonly kind: 'flwor'; readonly clauses: readonly Clause[]; readonly result: Expr }
);

export type Clause =
  /** No two variables of a query have the same name: repeats get primes. */
  | { readonly kind: 'for' | 'let'; readonly name: string; readonly value: Expr }
  | { readonly kind: 'where'; readonly value: Expr }
  | { readonly kind: 'order'; readonly keys: readonly Expr[]; readonly descending: readonly boolean[] };

export interface Flwor extends RunnableProgram {
  readonly language: 'flwor';
  readonly expr: Expr;
}

export const isFlwor = (program: Program | undefined): program is Flwor => program?.language === 'flwor';
