// The option `describeRules`. It describes the compiled plans, so it sees the rules of directives, extensions,
// annotations, scalars and interfaces alike. The rules from `dynamicRules` belong to one request, and are left out.
import { isInterfaceType, type GraphQLSchema } from 'graphql';
import { objectsOf, type Plans } from '../../../rules/compile/compilePlans.js';
import type { TextOptions } from '../../../rules/model/model.js';
import type { Field } from '../../../rules/model/plan.js';
import { code, series } from './markdown.js';
import { readingSentences, typeCurrencySentences } from './readingSentences.js';
import { ruleSentences } from './ruleSentences.js';

/** Gives the description of the input or the input type at a coordinate, from the one that the application wrote. */
export type Describe = (coordinate: string, own: string | null | undefined) => string | null | undefined;

/** An interface has no plans, so each of its arguments gets the sentences that hold for all its implementations. */
function addInterfaces(schema: GraphQLSchema, sentences: Map<string, readonly string[]>): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isInterfaceType)) {
    const { objects } = schema.getImplementations(type);
    for (const field of Object.values(type.getFields())) {
      for (const argument of field.args) {
        const member = `${field.name}(${argument.name}:)`;
        const [first = [], ...others] = objects.map(({ name }) => sentences.get(`${name}.${member}`) ?? []);
        const shared = first.filter((sentence) => others.every((own) => own.includes(sentence)));
        sentences.set(`${type.name}.${member}`, shared);
      }
    }
  }
}

export function ruleDescriptions(schema: GraphQLSchema, plans: Plans, text: TextOptions | undefined): Describe {
  const readingOf = readingSentences(plans, text);

  function ownSentences(field: Field): string[] {
    return [...new Set([...readingOf(field), ...ruleSentences(field.model.constraints, field)])];
  }

  /** Many fields share one operator type, so the rules that a field passes to its operands are described on the field. */
  function operandSentences({ object }: Field): string[] {
    const operandsByText = new Map<string, string[]>();
    for (const name of object?.operator?.operands ?? []) {
      const operand = object?.byName.get(name);
      const text = operand && ownSentences(operand).join(' ');
      if (text) operandsByText.set(text, [...(operandsByText.get(text) ?? []), code(name)]);
    }
    return Array.from(operandsByText, ([text, names]) => `\n\nFor ${series(names, 'and')}: ${text}`);
  }

  const sentences = new Map<string, readonly string[]>();
  for (const object of objectsOf(plans)) {
    if (object.operator) continue;
    sentences.set(object.name, [...typeCurrencySentences(object), ...new Set(ruleSentences(object.constraints))]);
    for (const field of object.fields)
      sentences.set(field.coordinate, [...ownSentences(field), ...operandSentences(field)]);
  }
  addInterfaces(schema, sentences);

  return (coordinate, own) => {
    const added = (sentences.get(coordinate) ?? []).join(' ').replaceAll(' \n', '\n').trim();
    return added === '' ? own : own ? `${own}\n\n${added}` : added;
  };
}
