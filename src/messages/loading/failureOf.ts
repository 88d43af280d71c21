/** Why a backend gave no catalog, where that is more than its not having one. */
export interface LoadFailure {
  /**
   * `malformed`: the catalog is there and cannot be parsed. `passing`: worth asking again. `unclear`: possibly the
   * backend's way to say that it has none, as the status 403 is for some object stores. `late`: no answer yet.
   */
  readonly kind: 'malformed' | 'transient' | 'unclear' | 'late';
  readonly cause: string;
}

export const LATE: LoadFailure = { kind: 'late', cause: 'The backend has not answered within three seconds.' };

/** How file systems, HTTP servers, module loaders and Vite say that there is no such catalog. */
const ABSENT =
  /\b(ENOENT|ENOTDIR)\b|status code: 4(04|10)|not.?found|cannot find|no such|does not exist|unknown variable dynamic import/i;
const MALFORMED = /SyntaxError|YAMLException|\bparsing\b/;
/** System errors, such as too many open files, and the statuses that say nothing about the catalog. */
const TRANSIENT = /^E[A-Z_]+ |status code: 4(01|08|29)/;

const LONGEST_CAUSE = 400;

/** Backends call back with an `Error` or with text. `retried` tells that the backend itself asked for retries. */
export function failureOf(error: unknown, retried: boolean): LoadFailure | undefined {
  const { code = '', name = '', message = error } = Object(error) as Record<string, unknown>;
  const signs = `${code} ${name} ${message}`;
  // A parser quotes the file, which may be anything.
  const cause = String(message)
    .slice(0, LONGEST_CAUSE)
    .replace(/[\p{Cc}\s]+/gu, ' ');
  if (retried) return { kind: 'transient', cause };
  if (MALFORMED.test(signs)) {
    const advice = message?.toString().includes('\0')
      ? 'It seems to be saved as UTF-16. Save it as UTF-8.'
      : 'Save it as UTF-8. JSON allows no comments, and no comma before a closing bracket.';
    return { kind: 'malformed', cause: `${cause}. ${advice}` };
  }
  if (code !== 'ENOTFOUND' && ABSENT.test(signs)) return undefined;
  return { kind: TRANSIENT.test(signs) ? 'transient' : 'unclear', cause };
}
