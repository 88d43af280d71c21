import type { RawIssue } from '../model/plan.js';
import type { ValueBudget } from './Budget.js';
import type { PendingRule } from './ValidationResult.js';

/** What one walk has found so far, where it is, and whether it may go on. */
export class IssueCollector {
  readonly path: (string | number)[] = [];
  readonly issues: RawIssue[] = [];
  readonly pending: PendingRule[] = [];
  // The three counts only grow. To learn what happened inside a value, the walk compares them before and after it.
  /** The values that could not be parsed. */
  failures = 0;
  /** The values that have custom rules, whether or not those are going to run. */
  customRules = 0;
  addedDigits = 0;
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
