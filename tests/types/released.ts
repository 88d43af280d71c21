// Code that compiles against release 0.2.0, and so must go on compiling.
import type { GraphQLSchema } from 'graphql';
import { checkTranslations, localizeSchema } from 'graphql-localized-input';
import type {
  CheckTranslationsOptions,
  CustomRule,
  InputErrorExtensions,
  TranslationProblem,
} from 'graphql-localized-input';

declare const schema: GraphQLSchema, extensions: InputErrorExtensions, key: string, options: CheckTranslationsOptions;

export const messages: Readonly<Record<string, readonly string[]>> = extensions.validation;
export const anyKey = extensions.validation[key];
export const ownCode = extensions.issues.find(({ code }) => code === 'emailTaken')?.params.anything;
export interface Logged extends InputErrorExtensions {
  readonly requestId: string;
}
export const mock: InputErrorExtensions = {
  code: 'BAD_USER_INPUT',
  locale: 'de',
  truncated: true,
  validation: { a: ['Falsch.'] },
  issues: [{ path: ['a'], code: 'mine', params: { n: 1 }, message: 'Falsch.' }],
};

const free: CustomRule<{ taken: string[] }> = (email: string, { context, parent }) =>
  !context.taken.includes(email) || parent[key] === email;
localizeSchema<{ taken: string[] }>(schema, { rules: { free, inline: (n: number, { parent }) => n === parent.other } });

const SEVERITY: Record<TranslationProblem['problem'], number> = {
  missingKey: 1,
  missingPlural: 1,
  unknownPlaceholder: 2,
  invalidPattern: 3,
  unreadableCatalog: 3,
  misplacedKey: 2,
};
export const severities = (await checkTranslations(schema, options)).map(({ problem }) => SEVERITY[problem]);
export const result: Awaited<ReturnType<typeof checkTranslations>> = [] as TranslationProblem[];
