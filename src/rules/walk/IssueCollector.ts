import type { RawIssue } from '../model/plan.js';
import type { ValueBudget } from './ValueBudget.js';

/** What one walk has found so far, where it is, and whether it may go on. */
export class IssueCollector {
  readonly path: (string | number)[] = [];
  readonly issues: RawIssue[] = [];
  /** Counts the values that could not be parsed. To learn whether a value holds one, the walk compares it before and after. */
  failures = 0;
  private isFull = false;

  constructor(
    private readonly maxIssues: number,
    private readonly budget: ValueBudget,
  ) {}

  get isStopped(): boolean {
    return this.isFull || this.budget.isExceeded;
  }

  add(issue: RawIssue): void {
    if (this.issues.length < this.maxIssues) this.issues.push(issue);
    else this.isFull = true;
  }
}
