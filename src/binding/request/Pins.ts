import type { GraphQLResolveInfo } from 'graphql';
import type { Pin } from '../../rules/model/model.js';

type Path = GraphQLResolveInfo['path'];

interface Place {
  pin: Pin | undefined;
  readonly below: Map<string | number, Place>;
}

/**
 * The places in a response below which an output field's `@localized` holds. graphql-js keeps one object for each
 * place, while graphql-jit makes its paths anew, so a place can also be found by its keys.
 */
export class Pins {
  private readonly root: Place = { pin: undefined, below: new Map() };
  private readonly places = new WeakMap<Path, Place>();

  add(path: Path, pin: Pin): void {
    const place = this.placeOf(path);
    place.pin = { ...place.pin, ...pin };
  }

  at(path: Path): Pin | undefined {
    const above = this.placeOf(path.prev);
    return (this.places.get(path) ?? (path.prev && above.below.get(path.key)) ?? above).pin;
  }

  /** Each event of a subscription is a response of its own. */
  restart(path: Path): void {
    this.root.below.clear();
    this.placeOf(path);
  }

  private placeOf(path: Path | undefined): Place {
    if (!path) return this.root;
    let place = this.places.get(path);
    if (!place) {
      const { pin, below } = this.placeOf(path.prev);
      place = below.get(path.key) ?? { pin, below: new Map() };
      below.set(path.key, place);
      this.places.set(path, place);
    }
    return place;
  }
}
