import { getNamedType, isAbstractType, isObjectType, type GraphQLNamedType, type GraphQLSchema } from 'graphql';
import { recordMistake } from '../../basics/schemaMistake.js';
import { objectsOf, type Plans } from '../../rules/compile/compilePlans.js';
import type { ReadingOptions } from '../../rules/model/model.js';
import type { Field, InputObject } from '../../rules/model/plan.js';
import { mergedUse } from './directivesOf.js';
import { declarationsOf } from './readModel.js';
import type { Scalars } from './scalars.js';

function declaresCurrency({ currency, currencyField }: ReadingOptions): boolean {
  return (currency ?? currencyField) !== undefined;
}

function reportNoCurrency(coordinate: string): void {
  const fix =
    'Add @localized(currency:) or @localized(currencyField:) to it or to a field above it, or set the option currency.';
  recordMistake(coordinate, `It is money, but can never have a currency. ${fix}`);
}

function lacksCurrency({ model }: Field): boolean {
  return model.localized.money === true && !declaresCurrency(model.localized);
}

/** Returns the input types that a field leads to without a declaration in between. */
function undeclaredBelow({ object, model }: Field): InputObject[] {
  return object && !declaresCurrency(object) && !declaresCurrency(model.localized) ? [object] : [];
}

/** Returns the `money` fields that no declaration reaches by any route. */
function neverCovered(plans: Plans): Field[] {
  const objects = objectsOf(plans);
  const fields = objects.flatMap((object) => object.fields);
  // A set's loop also visits what is added during the loop, so this reaches every object below a declaration.
  const covered = new Set([
    ...objects.filter(declaresCurrency),
    ...fields.flatMap(({ object, model }) => (object && declaresCurrency(model.localized) ? object : [])),
  ]);
  for (const { fields: own } of covered) for (const { object } of own) if (object) covered.add(object);
  return fields.filter((field) => lacksCurrency(field) && !covered.has(field.parent));
}

/**
 * A type may have a currency inside one input and none where an argument takes it alone. That argument would refuse
 * every amount. The search runs upwards from the `money` fields, so that each type is visited once.
 */
function checkArguments(plans: Plans, reported: readonly Field[]): void {
  const fields = objectsOf(plans).flatMap((object) => object.fields);
  const usesByType = new Map<InputObject, Field[]>();
  for (const field of fields) {
    for (const type of undeclaredBelow(field)) {
      if (!usesByType.has(type)) usesByType.set(type, []);
      usesByType.get(type)?.push(field);
    }
  }
  const amounts = fields.filter((field) => lacksCurrency(field) && !reported.includes(field));
  const amountByType = new Map(amounts.map(({ parent, coordinate }) => [parent, coordinate]));
  const argumentLists = new Set(plans.arguments.values());
  for (const [type, amount] of amountByType) {
    for (const { parent, coordinate } of usesByType.get(type) ?? []) {
      if (!amountByType.has(parent)) amountByType.set(parent, amount);
      if (!argumentLists.has(parent)) continue;
      const fix =
        'Add @localized(currency:) or @localized(currencyField:) to this argument, or set the option currency.';
      recordMistake(coordinate, `It holds ${amount}, which is money, but can never have a currency here. ${fix}`);
    }
  }
}

function checkInputs(plans: Plans): void {
  const uncovered = neverCovered(plans);
  for (const { coordinate } of uncovered) reportNoCurrency(coordinate);
  checkArguments(plans, uncovered);
}

function checkOutputs(schema: GraphQLSchema, scalars: Scalars): void {
  const fields = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((parent) =>
      Object.values(parent.getFields()).map(({ name, type }) => {
        const named = getNamedType(type);
        const options: ReadingOptions = mergedUse('localized', [named, ...declarationsOf(parent, name)]);
        return { parent, name, named, options };
      }),
    );
  const covered = new Set<GraphQLNamedType>(
    fields.filter(({ options }) => declaresCurrency(options)).map(({ named }) => named),
  );
  for (const type of covered) {
    if (isAbstractType(type)) for (const possible of schema.getPossibleTypes(type)) covered.add(possible);
    if (isObjectType(type)) for (const field of Object.values(type.getFields())) covered.add(getNamedType(field.type));
  }
  for (const { parent, name, named, options } of fields) {
    // A Decimal is written as canonical text, for which it needs no currency.
    if (!options.money || declaresCurrency(options) || scalars.get(named.name)?.scalar.numeric?.canonicalOutput)
      continue;
    if (!covered.has(parent)) reportNoCurrency(`${parent.name}.${name}`);
  }
}

/** Fails on a `money` field that no declaration above it can reach. It is for a schema without the option `currency`. */
export function checkMoney(schema: GraphQLSchema, plans: Plans, scalars: Scalars, hasMoneyOutput: boolean): void {
  checkInputs(plans);
  if (hasMoneyOutput) checkOutputs(schema, scalars);
}
