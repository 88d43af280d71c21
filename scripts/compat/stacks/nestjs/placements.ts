// One query for each place where a constraint may be put. Each takes an `n` of at most 5.
import { Module, type Type } from '@nestjs/common';
import { Args, ArgsType, Directive, Extensions, Field, InputType, Int, Query, Resolver } from '@nestjs/graphql';
import { IntersectionType, OmitType, PartialType, PickType } from '@nestjs/graphql';
import { localizedGraphQL } from './localized.js';

const AT_MOST_5 = '@constraint(max: 5)';
const directives = { constraint: { max: 5 } };

@InputType()
class ByDirective {
  @Field(() => Int) @Directive(AT_MOST_5) n!: number;
}
@InputType()
class ByExtensions {
  @Field(() => Int) @Extensions({ directives }) n!: number;
}
@InputType()
class Other {
  @Field(() => Int, { nullable: true }) other?: number;
}
@InputType()
class Inherited extends ByDirective {}
@InputType()
class Intersected extends IntersectionType(Other, ByDirective) {}
@InputType()
class Mapped extends PartialType(OmitType(PickType(ByDirective, ['n']), [])) {}
@ArgsType()
class ArgsByDirective {
  @Field(() => Int) @Directive(AT_MOST_5) n!: number;
}
@ArgsType()
class ArgsByExtensions {
  @Field(() => Int) @Extensions({ directives }) n!: number;
}
@InputType()
@Directive('@constraint(rule: "small")')
class Whole {
  @Field(() => Int) n!: number;
}
@InputType()
class WholeIntersected extends IntersectionType(Whole, Other) {}
@InputType()
class WholeMapped extends PartialType(Whole) {}

/** A resolver whose one query takes the class as its `input`, or as its arguments, and has the class's name. */
function resolverOf(type: Type, name?: string): Type {
  @Resolver()
  class Placement {
    @Query(() => Boolean, { name: type.name })
    run(@(name ? Args(name, { type: () => type }) : Args({ type: () => type })) given: object): boolean {
      return given !== undefined;
    }
  }
  return Placement;
}

@Resolver()
class OnMethod {
  @Query(() => Boolean, { name: 'OnMethod' })
  @Directive(AT_MOST_5)
  run(@Args('n', { type: () => Int }) n: number): boolean {
    return n !== undefined;
  }
}

const INPUTS = [ByDirective, ByExtensions, Inherited, Intersected, Mapped, Whole, WholeIntersected, WholeMapped];
const rules = { small: ({ n }: { n: number }) => n <= 5 };

@Module({
  imports: [localizedGraphQL({ autoSchemaFile: true, sortSchema: true }, { rules })],
  providers: [
    ...INPUTS.map((type) => resolverOf(type, 'input')),
    resolverOf(ArgsByDirective),
    resolverOf(ArgsByExtensions),
    OnMethod,
  ],
})
export class AppModule {}
