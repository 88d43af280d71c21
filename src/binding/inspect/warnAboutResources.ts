import { patternMistake } from '../../messages/catalogPattern.js';
import { entryOf, NAMESPACES, shelvesOf } from '../../messages/catalogs.js';
import { warnAboutCatalog, warnAboutDamage } from '../../messages/catalogWarnings.js';
import type { Plans } from '../../rules/compile/compilePlans.js';
import type { Settings } from '../options.js';
import { constraintsOf } from './translationNeeds.js';

/** Warns at start-up of what in the option `resources` would else show only in a request, or never. */
export function warnAboutResources(plans: Plans, { resources }: Pick<Settings, 'resources'>): void {
  if (!resources) return;
  const keys = new Set(constraintsOf(plans).flatMap(({ patternKey }) => patternKey ?? []));
  for (const shelf of shelvesOf([resources], Object.keys(resources.store.data))) {
    warnAboutDamage(shelf);
    for (const key of keys) {
      const mistake = patternMistake(entryOf(shelf, 'validation', key) ?? '');
      if (mistake) warnAboutCatalog(shelf.tag, 'validation', `The pattern "${key}" does not compile. ${mistake}`);
    }
    const names = Object.keys(resources.store.data[shelf.spelling] ?? {});
    if (names[0] !== undefined && !NAMESPACES.some((ours) => names.includes(ours))) {
      warnAboutCatalog(
        shelf.tag,
        names[0],
        'Nothing reads it. Put messages under "validation" and labels under "labels".',
      );
    }
  }
}
