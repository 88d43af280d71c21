// Reads i18next's `$t(key, { … })` calls, so that a nested text can be inlined for a form, which has no i18next.
import type { Namespace } from './catalogs.js';
import { substitute } from './wording.js';

const CALL = /\$t\(([^,()]+)([^()]*)\)/g;
/** Matches an option such as `"n": "{{min}}"`, `'n': 'text'`, `"count": {{count}}` or `"count": 3`. */
const OPTION = /["']([\w.]+)["']\s*:\s*(?:"([^"]*)"|'([^']*)'|(\{\{.*?\}\}|[\w.-]+))/g;

export interface NestedCall {
  readonly namespace: Namespace;
  readonly key: string;
  /** The options that the call passes, by name. Their values may contain placeholders. */
  readonly options: ReadonlyMap<string, string>;
}

/**
 * Replaces each call in a template with the text that `lookUp` gives for it, and fills that text's placeholders with
 * the call's options. A call for which there is no text stays as it is.
 */
export function inlineCalls(template: string, lookUp: (call: NestedCall) => string | undefined): string {
  return template.replace(CALL, (call, reference: string, rest: string) => {
    const [, namespace = 'validation', key = ''] = /^(?:([\w-]+):)?(.*)$/s.exec(reference.trim()) ?? [];
    const options = new Map(
      Array.from(rest.matchAll(OPTION), ([, name = '', double, single, bare = '']) => [name, double ?? single ?? bare]),
    );
    const text = lookUp({ namespace: namespace as Namespace, key, options });
    return text === undefined ? call : substitute(text, (name) => options.get(name));
  });
}
