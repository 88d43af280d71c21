import { Kind, valueFromASTUntyped, type ConstArgumentNode, type ConstDirectiveNode } from 'graphql';
import { ARGUMENTS } from '../../rules/compile/normalizeConstraint.js';

interface Node {
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
}

/** A type, a field or an argument. */
export interface Annotated {
  readonly astNode?: Node | null | undefined;
  readonly extensionASTNodes?: readonly Node[] | undefined;
  readonly extensions?: Readonly<Record<string, unknown>> | null | undefined;
}

export type Arguments = Readonly<Record<string, unknown>>;

export interface DirectiveUse {
  readonly name: string;
  readonly args: Arguments;
}

/** The key in `extensions` under which the option `annotations` leaves what it says about an element. */
export const ANNOTATION = 'localizedInputAnnotations';

/** The annotations of an element. An argument can have two, since its coordinate has two spellings. */
export function annotationsOf({ extensions }: Annotated): readonly Arguments[] {
  return (extensions?.[ANNOTATION] as Arguments[] | undefined) ?? [];
}

/** Grats keeps an element's directives under a key of its own. */
function listedIn(extensions: Annotated['extensions']): unknown {
  return extensions?.directives ?? (extensions?.grats as { directives?: unknown } | undefined)?.directives;
}

/** Reads a directive's argument. A numeric bound keeps its source digits, which a double might not hold. */
function valueOf({ name, value }: ConstArgumentNode): unknown {
  const isNumber = value.kind === Kind.INT || value.kind === Kind.FLOAT;
  return isNumber && ARGUMENTS.get(name.value) === 'number' ? value.value : valueFromASTUntyped(value);
}

/** Code-first tools write `[{ name, args }]`, or `{ name: args }` with a list for a repeated directive. */
function fromExtensions(directives: unknown): DirectiveUse[] {
  if (Array.isArray(directives)) {
    return directives.map(({ name, args }: DirectiveUse) => ({ name, args: args ?? {} }));
  }
  return Object.entries(directives ?? {}).flatMap(([name, uses]: [string, Arguments | Arguments[] | undefined]) =>
    uses ? [uses].flat().map((args) => ({ name, args })) : [],
  );
}

/**
 * The directives on an element. They are read without their definitions, so that a schema may keep those of
 * graphql-constraint-directive, or have none if it is code-first.
 */
export function directivesOf(element: Annotated): DirectiveUse[] {
  const { astNode, extensionASTNodes = [], extensions } = element;
  const given = fromExtensions(listedIn(extensions));
  // A directive in `extensions` hides the SDL's directive of that name, because some tools copy the SDL's directives
  // there.
  const written = [astNode, ...extensionASTNodes]
    .flatMap((node) => node?.directives ?? [])
    .filter(({ name }) => !given.some((use) => use.name === name.value))
    .map(({ name, arguments: args = [] }) => ({
      name: name.value,
      args: Object.fromEntries(args.map((argument) => [argument.name.value, valueOf(argument)])),
    }));
  const annotated = annotationsOf(element).flatMap(({ constraint, localized, display }) =>
    fromExtensions({ constraint, localized, display }),
  );
  return [...written, ...given, ...annotated];
}

/** A quick test that allocates nothing, because most elements of a large schema have no directive. */
function mayUse(name: string, { astNode, extensionASTNodes, extensions }: Annotated): boolean {
  if (listedIn(extensions) || extensions?.[ANNOTATION] || extensionASTNodes?.length) return true;
  for (const directive of astNode?.directives ?? []) if (directive.name.value === name) return true;
  return false;
}

/** The arguments of each use of one directive, on all these elements. */
export function usesOf(name: string, elements: readonly Annotated[]): Arguments[] {
  const uses: Arguments[] = [];
  for (const element of elements) {
    if (mayUse(name, element)) for (const use of directivesOf(element)) if (use.name === name) uses.push(use.args);
  }
  return uses;
}

/** The arguments of one directive, where a later element overrides an earlier one. */
export function mergedUse(name: string, elements: readonly Annotated[]): Arguments {
  const merged: Record<string, unknown> = {};
  for (const args of usesOf(name, elements)) {
    for (const [key, value] of Object.entries(args)) if (value != null) merged[key] = value;
  }
  return merged;
}

/** An element that has nothing but these uses of one directive, for reading them as if they stood in the schema. */
export function withDirective(name: string, uses: readonly object[]): Annotated {
  return { extensions: { directives: uses.map((args) => ({ name, args })) } };
}
