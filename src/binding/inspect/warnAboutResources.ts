import { patternSyntaxError } from '../../messages/catalogPattern.js';
import { templateOf, NAMESPACES, catalogRefs } from '../../messages/catalogs.js';
import { warnAboutCatalog, warnIfCorrupt } from '../../messages/catalogWarnings.js';
import type { Plans } from '../../rules/compile/compilePlans.js';
import type { Settings } from '../options.js';
import { constraintsOf } from './requiredTexts.js';

/**
 * Warns at start-up about problems in the option `resources`: corrupt catalogs, patterns that do not compile, and texts
 * in a namespace that nothing reads. Otherwise these would show only during a request, or never.
 */
export function warnAboutResources(plans: Plans, { resources }: Pick<Settings, 'resources'>): void {
  if (!resources) return;
  const keys = new Set(constraintsOf(plans).flatMap(({ patternKey }) => patternKey ?? []));
  for (const ref of catalogRefs([resources], Object.keys(resources.store.data))) {
    warnIfCorrupt(ref);
    for (const key of keys) {
      const syntaxError = patternSyntaxError(templateOf(ref, 'validation', key) ?? '');
      if (syntaxError) warnAboutCatalog(ref.tag, 'validation', `The pattern "${key}" does not compile. ${syntaxError}`);
    }
    const names = Object.keys(resources.store.data[ref.spelling] ?? {});
    if (names[0] !== undefined && !NAMESPACES.some((ours) => names.includes(ours))) {
      warnAboutCatalog(
        ref.tag,
        names[0],
        'Nothing reads it. Put messages under "validation" and labels under "labels".',
      );
    }
  }
}
