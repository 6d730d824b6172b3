import { LimitError } from '../common/errors.ts';
import { LIMITS } from '../common/limits.ts';
import { formatCount } from '../common/words.ts';

/** Nested loops can take for ever, or fill the memory. Such a query is refused instead. */
export class Budget {
  private spent = 0;

  spend(items: number): void {
    this.spent += items;
    if (this.spent > LIMITS.evaluated)
      throw refusal(`handle more than ${formatCount(LIMITS.evaluated)} items`);
  }

  add<Row>(rows: Row[], row: Row): void {
    this.spend(1);
    if (rows.push(row) > LIMITS.programRows)
      throw refusal(`hold more than ${formatCount(LIMITS.programRows)} rows at once`);
  }
}

function refusal(what: string): LimitError {
  return new LimitError(
    `This query would ${what}, which is the limit. Narrow its paths, or use a smaller document.`,
  );
}
