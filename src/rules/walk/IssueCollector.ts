import type { RawIssue } from '../model/plan.js';
import type { ValidationResult, PendingRule } from './ValidationResult.js';

/** How many values a request may still read. */
export interface Budget {
  readonly limit: number;
  left: number;
}

/** What a custom rule's call counts for, beside its path. It takes more memory than a value does. */
const RULE_COST = 5;

/** The books of one walk: where it is, what it has found, and whether it may go on. */
export class IssueCollector {
  readonly path: (string | number)[] = [];
  readonly issues: RawIssue[] = [];
  private readonly pending: PendingRule[] = [];
  /** Counts the values that could not be read, so that a container can tell whether all of it was. */
  unread = 0;
  stopped: boolean;
  private addedDigits = 0;
  private ruleCosts = 0;

  constructor(
    private readonly maxIssues: number,
    private readonly budget: Budget,
  ) {
    this.stopped = budget.left < 0;
  }

  add(issue: RawIssue): void {
    if (this.issues.length < this.maxIssues) this.issues.push(issue);
    else this.stopped = true;
  }

  spend(values: number): void {
    if ((this.budget.left -= values) < 0) this.stopped = true;
  }

  addDigits(digits: number): void {
    this.addedDigits += digits;
    this.spend(digits);
  }

  defer(rule: PendingRule): void {
    this.pending.push(rule);
    const cost = RULE_COST + (rule.path.length >> 3);
    this.ruleCosts += cost;
    this.spend(cost);
  }

  /** For a variable: gives back what each of its uses is going to spend for itself. */
  refund(): void {
    if (this.budget.left >= 0) this.budget.left += this.addedDigits + this.ruleCosts;
  }

  /** Takes over what another walk has made of the value that this one is at, which belongs to `owner`. */
  absorb(result: ValidationResult<unknown>, owner: PendingRule['owner'], isOwn: (rule: PendingRule) => boolean): void {
    for (const issue of result.issues) {
      if (this.stopped) break;
      this.add({ ...issue, path: [...this.path, ...issue.path] });
    }
    for (const rule of result.pending) {
      if (this.stopped) break;
      this.defer({ ...rule, path: [...this.path, ...rule.path], owner: isOwn(rule) ? owner : rule.owner });
    }
    this.addDigits(result.addedDigits);
    this.stopped ||= result.truncated;
    if (!result.complete) this.unread++;
  }

  close<Value>(value: Value): ValidationResult<Value> {
    const { issues, pending, addedDigits, stopped } = this;
    return { value, issues, pending, addedDigits, truncated: stopped, complete: this.unread === 0 && !stopped };
  }
}
