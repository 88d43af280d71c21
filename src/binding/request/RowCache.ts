// A row is one call of a field's resolver. A field in the document has many rows if it lies below a list. Each row
// reads its arguments for itself, and only two things pass from one row to the next:
//
// - the value of a variable, as long as that is read in the same way and has not been written to, and
// - the issues of the arguments, as long as those are equal, so that custom rules run once for all such rows.
import type { FieldNode } from 'graphql';
import type { MaybePromise } from '../../basics/maybePromise.js';
import type { LocaleOverride } from '../../rules/model/model.js';
import type { InputObject, Values } from '../../rules/model/plan.js';
import type { IssueList } from '../../rules/walk/ValidationResult.js';
import type { VariableReading } from '../../rules/walk/VariableReading.js';

/** Where a field's arguments stand in an operation. */
export interface ArgumentSite {
  readonly plan: InputObject;
  readonly node: FieldNode | undefined;
  readonly localeOverride: LocaleOverride | undefined;
  /** Whether these arguments may be asked for again, by another row or after a look-ahead. */
  readonly recurs?: boolean;
}

/** What the rows of one field have in common. */
interface Rows extends ArgumentSite {
  readonly variableReadings: VariableReading[];
  hasBeenRead: boolean;
  /** The latest row that had issues or custom rules. `isInvalid` says that a built-in rule or a parser refused it. */
  latest?: { snapshot: Values; issues: MaybePromise<IssueList>; isInvalid: boolean } | undefined;
}

export class RowCache {
  /** For each field in the document, a snapshot of the arguments of its latest row that had to wait. */
  readonly waiting = new Map<FieldNode | undefined, Values>();
  private readonly byNode = new Map<FieldNode | undefined, Rows[]>();

  /** An event is given the cache that opened its subscription, so that the custom rules that passed then do not run again. */
  constructor(opening?: RowCache) {
    for (const [node, all] of opening?.byNode ?? []) this.byNode.set(node, all.map(unreadRows));
  }

  /** Below an interface or a fragment, one field in the document may be read by several plans and in several locales. */
  at(site: ArgumentSite): Rows | undefined {
    const all = this.byNode.get(site.node) ?? [];
    const { locale, timeZone } = site.localeOverride ?? {};
    let rows = all.find(
      ({ plan, localeOverride: own }) => plan === site.plan && own?.locale === locale && own?.timeZone === timeZone,
    );
    if (!rows && site.recurs) this.byNode.set(site.node, [...all, (rows = unreadRows(site))]);
    return rows;
  }
}

function unreadRows({ plan, node, localeOverride, latest }: ArgumentSite & Pick<Rows, 'latest'>): Rows {
  return { plan, node, localeOverride, latest, variableReadings: [], hasBeenRead: false };
}
