/**
 * Runs a page's code in another runtime than the server's. `change` alters `Intl` and returns its undoing. The page
 * gets its own copy of the library, whose caches have never seen the real `Intl`.
 */
export function inRuntime(change, page) {
  const restore = change();
  try {
    let library;
    jest.isolateModules(() => {
      const { localizedDateTime, localizedTime } = jest.requireActual('graphql-localized-input/time');
      library = {
        ...jest.requireActual('graphql-localized-input/form'),
        ...jest.requireActual('graphql-localized-input/text'),
        scalars: { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime },
      };
    });
    return page(library);
  } finally {
    restore();
  }
}

/** Returns a description as releases up to 0.2.0 wrote it, without the server's data. */
export function asStored(description) {
  return { ...description, conventions: undefined, currencies: undefined, zoneFingerprints: undefined };
}
