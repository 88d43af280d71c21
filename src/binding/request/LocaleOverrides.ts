import type { GraphQLResolveInfo } from 'graphql';
import type { MaybePromise } from '../../basics/maybePromise.js';
import type { LocaleOverride } from '../../rules/model/model.js';

type ResponsePath = GraphQLResolveInfo['path'];

/** What an output field's `@localized` sets for the fields below it. */
interface OutputOverride extends LocaleOverride {
  /** Gives the currency of the `money` fields below. */
  readonly currencyOf?: () => MaybePromise<string | undefined>;
}

interface OverrideNode {
  localeOverride: OutputOverride | undefined;
  readonly below: Map<string | number, OverrideNode>;
}

/**
 * Records the response paths below which an output field's `@localized` holds. graphql-js keeps one object for each
 * path, but graphql-jit builds its paths anew, so the paths are also stored in a tree by their keys.
 */
export class LocaleOverrides {
  private readonly root: OverrideNode = { localeOverride: undefined, below: new Map() };
  private readonly places = new WeakMap<ResponsePath, OverrideNode>();

  add(path: ResponsePath, localeOverride: OutputOverride): void {
    const place = this.placeOf(path);
    place.localeOverride = { ...place.localeOverride, ...localeOverride };
  }

  at(path: ResponsePath): OutputOverride | undefined {
    const above = this.placeOf(path.prev);
    return (this.places.get(path) ?? (path.prev && above.below.get(path.key)) ?? above).localeOverride;
  }

  private placeOf(path: ResponsePath | undefined): OverrideNode {
    if (!path) return this.root;
    let place = this.places.get(path);
    if (!place) {
      const { localeOverride, below } = this.placeOf(path.prev);
      place = below.get(path.key) ?? { localeOverride, below: new Map() };
      below.set(path.key, place);
      this.places.set(path, place);
    }
    return place;
  }
}
