/** The reason why a backend delivered no catalog. A catalog that simply does not exist is not a failure. */
export interface LoadFailure {
  /**
   * - `malformed`: the catalog exists but cannot be parsed.
   * - `transient`: the backend is down or busy, so the next request asks again.
   * - `unclear`: this may be the backend's way to say that it has no such catalog, as the status 403 is for some object
   *   stores.
   * - `late`: the backend has not answered yet.
   */
  readonly kind: 'malformed' | 'transient' | 'unclear' | 'late';
  readonly cause: string;
}

export const LATE: LoadFailure = { kind: 'late', cause: 'The backend has not answered within three seconds.' };

/**
 * Matches the errors by which file systems, HTTP servers, module loaders and Vite say that a catalog does not exist.
 */
const ABSENT =
  /\b(ENOENT|ENOTDIR)\b|status code: 4(04|10)|not.?found|cannot find|no such|does not exist|unknown variable dynamic import/i;
const MALFORMED = /SyntaxError|YAMLException|\bparsing\b/;
/**
 * Matches system errors, such as too many open files, and the HTTP statuses that say nothing about the catalog itself.
 */
const TRANSIENT = /^E[A-Z_]+ |status code: 4(01|08|29)/;

const LONGEST_CAUSE = 400;

/**
 * Classifies a backend's error, which may be an `Error` or a string. Returns `undefined` if the error only says that
 * the catalog does not exist. `retried` says that the backend itself asked i18next to retry.
 */
export function failureOf(error: unknown, retried: boolean): LoadFailure | undefined {
  const { code = '', name = '', message = error } = Object(error) as Record<string, unknown>;
  const signs = `${code} ${name} ${message}`;
  // A parser's error quotes the file, so the text is shortened and its control characters are removed.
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
