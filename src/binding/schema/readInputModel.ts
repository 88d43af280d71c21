import { getNamedType, isInputObjectType, isScalarType } from 'graphql';
import { quoted, schemaMistake } from '../../basics/schemaMistake.js';
import { normalizeConstraint } from '../../rules/compile/normalizeConstraint.js';
import type { Constraint, Display, FieldModel, LeafModel, ObjectModel } from '../../rules/model/model.js';
import { readDefault, type Input } from './defaults.js';
import { annotationsOf, mergedUse, usesOf, type Annotated } from './directivesOf.js';
import { readLocalizedDirective } from './readLocalizedDirective.js';
import type { Scalars } from './scalars.js';

/** An argument or an input field, and where it stands. */
export interface InputSite {
  readonly input: Input;
  /** All that carries its directives: the same argument of each interface, and then the input itself. */
  readonly elements: readonly Annotated[];
  readonly siblings: readonly Input[];
  /** The input type's name, or the coordinate of the field whose argument it is. */
  readonly parent: string;
  readonly coordinate: string;
}

/** What reading one input needs, and the parts of the model that it adds to. */
export interface ModelInProgress {
  readonly scalars: Scalars;
  readonly defaultLocale: string;
  readonly types: Record<string, LeafModel | ObjectModel>;
  /** By coordinate, the defaults as the executor has them. */
  readonly defaults: Map<string, unknown>;
}

const DISPLAY: Readonly<Record<string, string>> = {
  label: 'string',
  hint: 'string',
  placeholder: 'string',
  group: 'string',
  order: 'number',
};

export function readConstraints(elements: readonly Annotated[], coordinate: string): Constraint[] {
  return usesOf('constraint', elements).map((args) => normalizeConstraint(args, coordinate));
}

function readDisplay(elements: readonly Annotated[], coordinate: string): Display {
  const display = mergedUse('display', elements);
  for (const [name, value] of Object.entries(display)) {
    if (typeof value === DISPLAY[name]) continue;
    const fix = DISPLAY[name] ? `must be a ${DISPLAY[name]}` : `does not exist. Use ${quoted(Object.keys(DISPLAY))}`;
    throw schemaMistake(coordinate, `@display(${name}:) ${fix}.`);
  }
  return display;
}

/** Whether the last annotation that speaks of it asks for canonical text. */
export function asksForText(elements: readonly Annotated[]): boolean {
  return elements.flatMap(annotationsOf).findLast(({ asText }) => asText !== undefined)?.asText === true;
}

/** Reads the directives and the default of one argument or input field. */
export function readInputModel(
  { input, elements, siblings, coordinate }: InputSite,
  progress: ModelInProgress,
): FieldModel {
  const { scalars, defaultLocale, defaults } = progress;
  const { name, type } = input;
  const named = getNamedType(type);
  const constraints = [
    ...(isScalarType(named) ? readConstraints([named], named.name) : []),
    ...readConstraints(elements, coordinate),
  ];
  const given = readDefault(input, coordinate, scalars, defaultLocale);
  if (given) defaults.set(coordinate, given.coerced);
  // graphql 16 drops a default that does not fit its type.
  if (!given && input.astNode?.defaultValue && (constraints.length > 0 || isInputObjectType(named))) {
    throw schemaMistake(coordinate, `Its default is no ${String(type)}. Correct or remove it.`);
  }
  const asText = asksForText([named, ...elements]);
  if (asText && !scalars.get(named.name)?.scalar.formatCanonical) {
    throw schemaMistake(
      coordinate,
      `asText applies to a localized scalar that has formatCanonical, not to ${String(type)}. Give it a scalar.`,
    );
  }
  return {
    name,
    type: String(type),
    ...readDisplay(elements, coordinate),
    constraints,
    localized: readLocalizedDirective({ coordinate, side: 'input', type, elements, siblings }, scalars),
    ...(given && { defaultValue: given.sent }),
    ...(asText && { asText }),
  };
}
