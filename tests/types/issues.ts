import type { ErrorCode, InputErrorExtensions, Issue, TypedIssue } from 'graphql-localized-input';

export const code: ErrorCode = 'ambiguousNumber';
// @ts-expect-error The code is misspelt.
export const misspelt: ErrorCode = 'minLenght';
// @ts-expect-error The key of a message's variant is no code.
export const variant: ErrorCode = 'timeWindow';

declare const extensions: InputErrorExtensions<{ price: string }, { onlyInStock: { count: number } }>;
for (const issue of extensions.issues) {
  if (issue.code === 'min') issue.params.min satisfies string;
  if (issue.code === 'noSuchDay') issue.params.lastDay satisfies number;
  if (issue.code === 'onlyInStock') issue.params.count satisfies number;
  // @ts-expect-error The parameter belongs to another code.
  if (issue.code === 'min') issue.params.max satisfies string;
  // @ts-expect-error The code has no parameters.
  if (issue.code === 'required') issue.params.required satisfies unknown;
  // @ts-expect-error The code is misspelt.
  if (issue.code === 'onlyInStok') break;
}

export const widened = (issue: TypedIssue): Issue => issue;
