// The option `operators`. src/rules/compile/operands.ts defines operator types, holders and operands.
//
// One operator type serves many holders, whose rules differ. So in the model, each holder gets a copy of the type for
// itself, named like `DecimalOps@ProductUpdate.price`, whose members carry the holder's directives. From there on it is
// an input type like any other, on the server and in a form.
import { getNamedType, getNullableType, isInputObjectType, isListType } from 'graphql';
import type { GraphQLInputField, GraphQLInputObjectType, GraphQLSchema } from 'graphql';
import { orRecordMistake, quoted, schemaMistake } from '../../basics/schemaMistake.js';
import { forHolder, forOperand, keepsListRules, type Operand } from '../../rules/compile/operands.js';
import type { FieldModel } from '../../rules/model/model.js';
import type { Input } from './defaults.js';
import { ANNOTATION, mergedUse, withDirective, type Annotated } from './directivesOf.js';
import {
  asksForText,
  readConstraints,
  readInputModel,
  type InputSite,
  type ModelInProgress,
} from './readInputModel.js';
import { readLocalizedDirective } from './readLocalizedDirective.js';

/** By the name of each operator type, its operands. */
export type Operators = Readonly<Record<string, readonly string[]>>;

export function checkOperators(schema: GraphQLSchema, operators: Operators): void {
  function check(name: string, operands: unknown): void {
    const type = schema.getType(name);
    if (!isInputObjectType(type)) throw schemaMistake(name, 'The option operators names it, but it is no input type.');
    const members = Object.keys(type.getFields());
    if (Array.isArray(operands) && operands.length > 0 && operands.every((own) => members.includes(own))) return;
    throw schemaMistake(name, `In the option operators, give it a list of its members, which are: ${quoted(members)}.`);
  }
  for (const [name, operands] of Object.entries(operators)) orRecordMistake(() => check(name, operands), undefined);
}

function operandOf({ type }: Input): Operand {
  return { isList: isListType(getNullableType(type)), isText: ['String', 'ID'].includes(getNamedType(type).name) };
}

/** Reads a field whose type is an operator type, and adds the field's own copy of that type to the model. */
export function readHolder(site: InputSite, operators: Operators, progress: ModelInProgress): FieldModel {
  const { input, elements, siblings, parent, coordinate } = site;
  const isOperator = ({ type }: Input): boolean => Object.hasOwn(operators, getNamedType(type).name);
  const operandsOf = (type: GraphQLInputObjectType): GraphQLInputField[] =>
    Object.values(type.getFields()).filter(({ name }) => operators[type.name]?.includes(name));
  const root = getNamedType(input.type) as GraphQLInputObjectType;
  const constraints = readConstraints(elements, coordinate);
  const keepsLists = keepsListRules(operandOf(input).isList, operandsOf(root).map(operandOf));

  // These three name a sibling of the holder, so the holder looks the code up and the operands inherit it.
  const { currencyField, timeZoneField, countryField, ...passed } = mergedUse('localized', elements);
  const ownDirective = withDirective('localized', [{ currencyField, timeZoneField, countryField }]);
  const type = operandsOf(root).find((member) => !isOperator(member))?.type ?? input.type;
  const checked = readLocalizedDirective(
    { coordinate, side: 'input', type, elements: [ownDirective], siblings },
    progress.scalars,
  );
  const lookUps = Object.entries(checked).filter(([name]) => name.endsWith('Field'));
  const model = readInputModel(
    { ...site, elements: [withDirective('display', [mergedUse('display', elements)])] },
    progress,
  );

  function inherited(member: Input): Annotated[] {
    return [
      withDirective(
        'constraint',
        constraints.map((own) => forOperand(own, operandOf(member), keepsLists)),
      ),
      withDirective('localized', [{ ...passed, ...(currencyField !== undefined && { money: true }) }]),
      { extensions: { [ANNOTATION]: asksForText(elements) ? [{ asText: true }] : [] } },
    ];
  }

  /** The type text of an input, with its operator type replaced by the holder's copy. An operand such as `not` has one too. */
  function withCopy({ type: wrapped }: Input): string {
    const original = getNamedType(wrapped) as GraphQLInputObjectType;
    const name = `${original.name}@${coordinate}`;
    if (!progress.types[name]) {
      const [members, operands] = [Object.values(original.getFields()), operators[original.name] ?? []];
      const fields: FieldModel[] = [];
      const own = { constraints: readConstraints([original], original.name), oneOf: original.isOneOf };
      progress.types[name] = { kind: 'object', fields, ...own, operator: { type: original.name, operands } };
      for (const member of members) {
        const isListed = operands.includes(member.name);
        const more = isListed && !isOperator(member) ? inherited(member) : [];
        const at = {
          input: member,
          elements: [member, ...more],
          siblings: members,
          parent: name,
          coordinate: `${name}.${member.name}`,
        };
        const read = readInputModel(at, progress);
        const nested = isListed && isOperator(member) && { type: withCopy(member) };
        fields.push({ ...read, ...nested, label: model.label, holder: { parent, name: input.name } });
      }
    }
    return String(wrapped).replace(original.name, name);
  }

  return {
    ...model,
    type: withCopy(input),
    constraints: constraints.map((own) => forHolder(own, keepsLists)),
    localized: { ...model.localized, ...Object.fromEntries(lookUps) },
  };
}
