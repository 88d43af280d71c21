import 'reflect-metadata';
import { Decimal, GraphQLDecimal } from 'graphql-localized-input';
import { Args, ArgsType, Authorized, Directive, Field, Mutation, Query, Resolver } from 'type-graphql';
import { optionsFor, signIn, type Context } from '../users.js';

export const options = optionsFor('Mutation.pay(amount:)');

export async function authChecker({ context }: { context: Context }, roles: string[]): Promise<boolean> {
  const user = await signIn(context);
  return user !== undefined && roles.every((role) => user.roles.includes(role));
}

@ArgsType()
class PayArgs {
  @Field(() => GraphQLDecimal) amount!: Decimal;
  @Field({ nullable: true }) @Directive('@constraint(rule: "free")') email?: string;
}

@Resolver()
class Payments {
  @Query()
  open(): boolean {
    return true;
  }

  @Authorized('buyer')
  @Mutation(() => GraphQLDecimal)
  pay(@Args() { amount }: PayArgs): Decimal {
    return amount;
  }
}

export const resolvers = [Payments] as const;
