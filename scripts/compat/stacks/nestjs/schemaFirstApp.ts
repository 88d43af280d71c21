import { Module, UseGuards } from '@nestjs/common';
import { Args, Mutation, Query, Resolver } from '@nestjs/graphql';
import { Decimal, Temporal } from 'graphql-localized-input';
import { AuthGuard } from './app.js';
import { Exact } from './exact.js';
import { graphQLModule } from './schemaFirst.js';

class LineInput {
  @Exact() price!: Decimal;
  @Exact() due!: Temporal.PlainDate;
}

class Line {
  @Exact() gross!: Decimal;
  @Exact() due!: Temporal.PlainDate;
}

@Resolver('Line')
@UseGuards(AuthGuard)
class LinesResolver {
  @Query()
  invite(@Args('email') email: string): string {
    return email;
  }

  @Mutation('addLine')
  add(@Args('line') { price, due }: LineInput): Line {
    return Object.assign(new Line(), { gross: price.times('1.19'), due });
  }
}

@Module({ imports: [graphQLModule], providers: [LinesResolver] })
export class AppModule {}
