import { responsePathAsArray, type GraphQLResolveInfo } from 'graphql';

type Path = GraphQLResolveInfo['path'];

/** The places in one response below which an output field's `@localized(locale:)` holds. */
export class PinnedLocales {
  private readonly byPath = new Map<string, string>();

  add(path: Path, locale: string): void {
    this.byPath.set(`.${responsePathAsArray(path).join('.')}`, locale);
  }

  /** The nearest pin on the way to a path. */
  at(path: Path): string | undefined {
    let key = '';
    let locale;
    for (const part of responsePathAsArray(path)) locale = this.byPath.get((key += `.${part}`)) ?? locale;
    return locale;
  }
}
