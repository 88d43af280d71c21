import type { GraphQLError, OperationDefinitionNode } from 'graphql';
import { settleLocale } from '../../locale/chooseLocale.js';
import { CatalogWording } from '../../messages/CatalogWording.js';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { rootStyle } from '../../rules/model/styleOf.js';
import type { Compiled, Localizer } from '../Localizer.js';
import { RequestState } from '../request/RequestState.js';
import { checkFields } from './checkFields.js';
import { nestsBeyond, overflowsParser } from './nesting.js';
import type { Operation } from './Operation.js';
import { risksOf, type Risks } from './risksOf.js';

const NONE: readonly GraphQLError[] = [];

/** The checks that need a whole request, which the server plugins run. */
export function operationChecks(compiled: Compiled): Pick<Localizer, 'checkSource' | 'checkBefore' | 'checkAll'> {
  const { depth, defaultLocale, resources } = compiled.settings;
  // Servers cache their documents, so most requests find their risks here.
  const known = new WeakMap<OperationDefinitionNode, Risks>();
  const checkAll = (operation: Operation): MaybePromise<GraphQLError[]> => checkFields(operation, compiled, 'all');

  return {
    checkAll,

    checkBefore(operation) {
      const { definition, variables } = operation;
      let risks = known.get(definition);
      if (!risks) known.set(definition, (risks = risksOf(operation, compiled)));
      const cannotRun =
        risks.deepLiteral ||
        risks.deepVariables.some(([name, type]) => nestsBeyond(variables[name], type, depth)) ||
        risks.nonNullUses.some((name) => variables[name] === null);
      if (cannotRun) return checkAll(operation);
      if (!risks.severalWrites) return NONE;
      return andThen(checkFields(operation, compiled, 'root'), (errors) =>
        errors.length > 0 ? checkAll(operation) : NONE,
      );
    },

    checkSource(source, hintsOf) {
      if (!overflowsParser(source)) return undefined;
      // A server may build its context only after parsing, so nothing that needs one is asked.
      const hints = hintsOf();
      const choice = settleLocale(hints.locale, [hints.language], hints.accepted ?? defaultLocale);
      const request = new RequestState(compiled, undefined, choice);
      const wording = new CatalogWording(choice.language, resources ? [resources] : [], defaultLocale);
      const finding = { code: 'tooDeep', params: { depth }, path: [], style: rootStyle(request) };
      return request.worded([finding], false, wording, {});
    },
  };
}
