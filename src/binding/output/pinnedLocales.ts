import type { GraphQLResolveInfo } from 'graphql';
import type { Resolver } from '../request/wrapResolver.js';

type Path = GraphQLResolveInfo['path'];

/** The places in responses below which `@localized(locale:)` holds. A path belongs to one execution. */
export class PinnedLocales {
  private pins: WeakMap<Path, string> | undefined;

  pin(resolve: Resolver, locale: string): Resolver {
    const pins = (this.pins ??= new WeakMap());
    return (source, args, context, info) => {
      pins.set(info.path, locale);
      return resolve(source, args, context, info);
    };
  }

  above(path: Path | undefined): string | undefined {
    for (; this.pins && path; path = path.prev) {
      const locale = this.pins.get(path);
      if (locale) return locale;
    }
    return undefined;
  }
}
