// What the page leaves to the application, and fields for what it says in words.
import {
  Catch,
  ForbiddenException,
  Injectable,
  Module,
  Scope,
  SetMetadata,
  UnauthorizedException,
} from '@nestjs/common';
import { UseFilters, UseGuards, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { APP_GUARD, Reflector } from '@nestjs/core';
import {
  Args,
  ArgsType,
  Directive,
  Field,
  GqlExecutionContext,
  InputType,
  ObjectType,
  Query,
  Resolver,
} from '@nestjs/graphql';
import { Exclude, Type } from 'class-transformer';
import { Allow, ValidateNested } from 'class-validator';
import { GraphQLError } from 'graphql';
import { Decimal, GraphQLDecimal, GraphQLLocalizedDate, Temporal } from 'graphql-localized-input';
import { optionsFor, signIn, type Context } from '../users.js';
import { Exact } from './exact.js';

export const options = optionsFor('LineInput.price');

@Injectable()
export class AuthGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  async canActivate(host: ExecutionContext): Promise<boolean> {
    const user = await signIn(GqlExecutionContext.create(host).getContext<Context>());
    if (!user) throw new UnauthorizedException();
    const role = this.reflector.get<string | undefined>('role', host.getHandler());
    return !role || user.roles.includes(role);
  }
}

@Injectable()
class ClosedGuard implements CanActivate {
  canActivate(host: ExecutionContext): boolean {
    return !('x-closed' in GqlExecutionContext.create(host).getContext<Context>().req.headers);
  }
}

@Injectable()
class SmallGuard implements CanActivate {
  canActivate(host: ExecutionContext): boolean {
    const gql = GqlExecutionContext.create(host);
    return !gql.getInfo() || gql.getArgs<{ net: Decimal }>().net.lt(100);
  }
}

@Injectable({ scope: Scope.REQUEST })
class ScopedGuard extends AuthGuard {}

@Catch(ForbiddenException)
class BuyersOnly {
  catch(): GraphQLError {
    return new GraphQLError('For buyers only.');
  }
}

@ArgsType()
class InviteArgs {
  @Field() @Directive('@constraint(rule: "free")') @Allow() email!: string;
}

@InputType()
class PricesInput {
  @Field(() => [GraphQLDecimal]) @Exact() prices!: Decimal[];
  @Field(() => GraphQLLocalizedDate, { nullable: true }) @Exact() due?: Temporal.PlainDate;
}

@ArgsType()
class EchoArgs {
  @Field(() => [PricesInput]) @Type(() => PricesInput) @ValidateNested() lists!: PricesInput[];
}

@ObjectType()
class Prices {
  @Field(() => [GraphQLDecimal]) @Exact() prices!: Decimal[];
  @Field(() => GraphQLLocalizedDate, { nullable: true }) @Exact() due?: Temporal.PlainDate;
  @Field({ nullable: true }) @Exclude() secret?: string;
}

@Resolver()
@UseGuards(AuthGuard)
class UsersResolver {
  @Query(() => String, { name: 'invite' })
  @SetMetadata('role', 'buyer')
  @UseFilters(BuyersOnly)
  inviteUser(@Args() { email }: InviteArgs): string {
    return email;
  }

  @Query(() => String)
  @UseGuards(SmallGuard)
  bare(
    @Args('net', { type: () => GraphQLDecimal }) net: Decimal,
    @Args('due', { type: () => GraphQLLocalizedDate }) due: Temporal.PlainDate,
  ): string {
    return `${net.toFixed()} ${due.add({ days: 1 })}`;
  }

  @Query(() => [Prices])
  echo(@Args() { lists }: EchoArgs): Prices[] {
    return lists.map(({ prices, due }) =>
      Object.assign(new Prices(), { prices: prices.map((price) => price.neg()), due, secret: 'kept' }),
    );
  }

  @Query(() => Prices)
  plain(@Args('asText') asText: boolean): object {
    const price = new Decimal('1.5');
    return { prices: [asText ? price.toFixed() : price] };
  }
}

@Resolver()
@Injectable({ scope: Scope.REQUEST })
class ScopedResolver {
  @Query(() => String)
  @UseGuards(AuthGuard)
  scoped(@Args('net', { type: () => GraphQLDecimal }) net: Decimal): string {
    return net.toFixed();
  }
}

@Resolver()
class ScopedGuardResolver {
  @Query(() => String)
  @UseGuards(ScopedGuard)
  scopedGuard(@Args('net', { type: () => GraphQLDecimal }) net: Decimal): string {
    return net.toFixed();
  }
}

@Module({
  providers: [UsersResolver, ScopedResolver, ScopedGuardResolver, { provide: APP_GUARD, useClass: ClosedGuard }],
})
export class UsersModule {}
