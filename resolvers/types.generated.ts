import type { Decimal } from 'graphql-localized-input';
import type { Temporal } from 'graphql-localized-input';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { StoredOrder, StoredLine, StoredCustomer } from './database/Store.js';
import type { StoredProduct } from './products.js';
import type { Context } from './context.js';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /**
   * An exact decimal number. Send text as the request's locale writes it, canonical text such as "-1234.5", or a number.
   * Canonical text is refused where the locale gives it a second meaning, such as "1.234" in German or "0.12" as a
   * percentage, and a field may turn it off. A program should therefore name the locale "canonical".
   * Responses hold canonical text.
   */
  Decimal: { input: Decimal; output: string | number | bigint | Pick<Decimal, 'd' | 'e' | 's'>; }
  /** A calendar date. Send text as the request's locale writes it, or YYYY-MM-DD. Responses hold text in the request's locale. */
  LocalizedDate: { input: Temporal.PlainDate; output: string | Date | Temporal.PlainDate; }
  /** A date with a time. Name your zone in the header Time-Zone, or write an offset: 2031-03-04T14:30+01:00. */
  LocalizedDateTime: { input: Temporal.ZonedDateTime; output: string | Date | Temporal.Instant | Temporal.ZonedDateTime; }
  /**
   * A number. Send text as the request's locale writes it, or a number. It does not take canonical text beside the
   * locale's, so in German "1.5" is refused and "1.500" is 1500. Responses hold text in the request's locale.
   */
  LocalizedNumber: { input: number; output: Scalars['Decimal']['output']; }
  /** A time of day. Send it as the request's locale writes it (2:30 PM), or on the 24-hour clock (14:30). */
  LocalizedTime: { input: Temporal.PlainTime; output: string | Temporal.PlainTime; }
  /** A phone number. The resolver gets E.164 text, such as +4930123456. */
  Phone: { input: string; output: string; }
};

export type Currency =
  | 'CHF'
  | 'EUR'
  | 'JPY'
  | 'USD';

export type Customer = {
  __typename?: 'Customer';
  birthday?: Maybe<Scalars['LocalizedDate']['output']>;
  country?: Maybe<Scalars['String']['output']>;
  creditLimit?: Maybe<Scalars['LocalizedNumber']['output']>;
  currency?: Maybe<Currency>;
  email?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  /** E.164 text, unless the deprecated `createCustomer` has stored it. */
  phone?: Maybe<Scalars['String']['output']>;
  postalCode?: Maybe<Scalars['String']['output']>;
};

export type CustomerInput = {
  birthday?: InputMaybe<Scalars['LocalizedDate']['input']>;
  creditLimit?: InputMaybe<Scalars['Decimal']['input']>;
  currency?: InputMaybe<Currency>;
  email?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  phone?: InputMaybe<Scalars['String']['input']>;
  /** Only its general shape is checked. */
  postalCode?: InputMaybe<Scalars['String']['input']>;
};

export type ExactLine = {
  __typename?: 'ExactLine';
  due?: Maybe<Scalars['LocalizedDate']['output']>;
  quantity: Scalars['Decimal']['output'];
};

export type ExactOrder = {
  __typename?: 'ExactOrder';
  callAt?: Maybe<Scalars['LocalizedDateTime']['output']>;
  deliverAfter?: Maybe<Scalars['String']['output']>;
  deliverBefore?: Maybe<Scalars['String']['output']>;
  discount?: Maybe<Scalars['Decimal']['output']>;
};

export type Line = {
  __typename?: 'Line';
  due?: Maybe<Scalars['LocalizedDate']['output']>;
  /** @deprecated Ask for the line's own fields under the locale `canonical`. */
  exact: ExactLine;
  price: Scalars['Decimal']['output'];
  quantity: Scalars['LocalizedNumber']['output'];
  sku: Scalars['String']['output'];
};

export type LineInput = {
  due?: InputMaybe<Scalars['LocalizedDate']['input']>;
  price: Scalars['Decimal']['input'];
  quantity: Scalars['LocalizedNumber']['input'];
  sku: Scalars['String']['input'];
};

/** How a LocalizedDate is written. */
export type LocalizedDateStyle =
  | 'FULL'
  | 'ISO'
  | 'LONG'
  | 'MEDIUM'
  | 'NUMERIC';

export type Mutation = {
  __typename?: 'Mutation';
  /** @deprecated Use `registerCustomer`, which knows the country of a postal code and a phone number. */
  createCustomer: Customer;
  createOrder: Order;
  registerCustomer: Customer;
  updateOrder: Order;
};


export type MutationCreateCustomerArgs = {
  input: CustomerInput;
};


export type MutationCreateOrderArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: OrderInput;
};


export type MutationRegisterCustomerArgs = {
  input: RegistrationInput;
};


export type MutationUpdateOrderArgs = {
  id: Scalars['ID']['input'];
  input: OrderInput;
};

export type Order = {
  __typename?: 'Order';
  callAt?: Maybe<Scalars['LocalizedDateTime']['output']>;
  deliverAfter?: Maybe<Scalars['LocalizedTime']['output']>;
  deliverBefore?: Maybe<Scalars['LocalizedTime']['output']>;
  discount?: Maybe<Scalars['LocalizedNumber']['output']>;
  email?: Maybe<Scalars['String']['output']>;
  /** @deprecated Ask for the order's own fields under the locale `canonical`. */
  exact: ExactOrder;
  id: Scalars['ID']['output'];
  lines: Array<Line>;
  shipping?: Maybe<Shipping>;
  total: Scalars['Decimal']['output'];
  totalText: Scalars['LocalizedNumber']['output'];
};

export type OrderInput = {
  /** When the customer wants a call about the order. */
  callAt?: InputMaybe<Scalars['LocalizedDateTime']['input']>;
  deliverAfter?: InputMaybe<Scalars['LocalizedTime']['input']>;
  deliverBefore?: InputMaybe<Scalars['LocalizedTime']['input']>;
  discount?: InputMaybe<Scalars['LocalizedNumber']['input']>;
  email?: InputMaybe<Scalars['String']['input']>;
  lines: Array<LineInput>;
  shipping?: InputMaybe<Shipping>;
};

export type Product = {
  __typename?: 'Product';
  name: Scalars['String']['output'];
  onSale: Scalars['Boolean']['output'];
  sku: Scalars['String']['output'];
};

export type Query = {
  __typename?: 'Query';
  customer?: Maybe<Customer>;
  /** An order that is not stored, for a form to load. */
  exampleOrder: Order;
  order?: Maybe<Order>;
  /** The newest first. */
  orders: Array<Order>;
  products: Array<Product>;
};


export type QueryCustomerArgs = {
  id: Scalars['ID']['input'];
};


export type QueryOrderArgs = {
  id: Scalars['ID']['input'];
};


export type QueryOrdersArgs = {
  first?: Scalars['Int']['input'];
  maxTotal?: InputMaybe<Scalars['Decimal']['input']>;
  minTotal?: InputMaybe<Scalars['Decimal']['input']>;
};

export type RegistrationInput = {
  birthday?: InputMaybe<Scalars['LocalizedDate']['input']>;
  /** An ISO 3166 code, such as DE. */
  country: Scalars['String']['input'];
  creditLimit?: InputMaybe<Scalars['Decimal']['input']>;
  currency?: InputMaybe<Currency>;
  email?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  phone?: InputMaybe<Scalars['Phone']['input']>;
  postalCode?: InputMaybe<Scalars['String']['input']>;
};

export type Shipping =
  | 'EXPRESS'
  | 'PICKUP'
  | 'STANDARD';



export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;





/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Currency: Currency;
  Customer: ResolverTypeWrapper<StoredCustomer>;
  CustomerInput: CustomerInput;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  ExactLine: ResolverTypeWrapper<StoredLine>;
  ExactOrder: ResolverTypeWrapper<StoredOrder>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Line: ResolverTypeWrapper<StoredLine>;
  LineInput: LineInput;
  LocalizedDate: ResolverTypeWrapper<Scalars['LocalizedDate']['output']>;
  LocalizedDateStyle: LocalizedDateStyle;
  LocalizedDateTime: ResolverTypeWrapper<Scalars['LocalizedDateTime']['output']>;
  LocalizedNumber: ResolverTypeWrapper<Scalars['LocalizedNumber']['output']>;
  LocalizedTime: ResolverTypeWrapper<Scalars['LocalizedTime']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Order: ResolverTypeWrapper<StoredOrder>;
  OrderInput: OrderInput;
  Phone: ResolverTypeWrapper<Scalars['Phone']['output']>;
  Product: ResolverTypeWrapper<StoredProduct>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  RegistrationInput: RegistrationInput;
  Shipping: Shipping;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Boolean: Scalars['Boolean']['output'];
  Customer: StoredCustomer;
  CustomerInput: CustomerInput;
  Decimal: Scalars['Decimal']['output'];
  ExactLine: StoredLine;
  ExactOrder: StoredOrder;
  Float: Scalars['Float']['output'];
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  Line: StoredLine;
  LineInput: LineInput;
  LocalizedDate: Scalars['LocalizedDate']['output'];
  LocalizedDateTime: Scalars['LocalizedDateTime']['output'];
  LocalizedNumber: Scalars['LocalizedNumber']['output'];
  LocalizedTime: Scalars['LocalizedTime']['output'];
  Mutation: Record<PropertyKey, never>;
  Order: StoredOrder;
  OrderInput: OrderInput;
  Phone: Scalars['Phone']['output'];
  Product: StoredProduct;
  Query: Record<PropertyKey, never>;
  RegistrationInput: RegistrationInput;
  String: Scalars['String']['output'];
};

export type ConstraintDirectiveArgs = {
  accepted?: Maybe<Scalars['Boolean']['input']>;
  allOrNone?: Maybe<Array<Scalars['String']['input']>>;
  allowed?: Maybe<Array<Scalars['String']['input']>>;
  atLeast?: Maybe<Scalars['String']['input']>;
  atLeastOneOf?: Maybe<Array<Scalars['String']['input']>>;
  atMost?: Maybe<Scalars['String']['input']>;
  contains?: Maybe<Scalars['String']['input']>;
  currencyDigits?: Maybe<Scalars['Boolean']['input']>;
  endsWith?: Maybe<Scalars['String']['input']>;
  equals?: Maybe<Array<Scalars['String']['input']>>;
  errorMessage?: Maybe<Scalars['String']['input']>;
  exclusiveMax?: Maybe<Scalars['Float']['input']>;
  exclusiveMin?: Maybe<Scalars['Float']['input']>;
  format?: Maybe<Scalars['String']['input']>;
  greaterThan?: Maybe<Scalars['String']['input']>;
  integer?: Maybe<Scalars['Boolean']['input']>;
  invalidMessage?: Maybe<Scalars['String']['input']>;
  lessThan?: Maybe<Scalars['String']['input']>;
  max?: Maybe<Scalars['Float']['input']>;
  maxDate?: Maybe<Scalars['String']['input']>;
  maxDigits?: Maybe<Scalars['Int']['input']>;
  maxFractionDigits?: Maybe<Scalars['Int']['input']>;
  maxItems?: Maybe<Scalars['Int']['input']>;
  maxLength?: Maybe<Scalars['Int']['input']>;
  maxTime?: Maybe<Scalars['String']['input']>;
  message?: Maybe<Scalars['String']['input']>;
  min?: Maybe<Scalars['Float']['input']>;
  minDate?: Maybe<Scalars['String']['input']>;
  minItems?: Maybe<Scalars['Int']['input']>;
  minLength?: Maybe<Scalars['Int']['input']>;
  minTime?: Maybe<Scalars['String']['input']>;
  multipleOf?: Maybe<Scalars['Float']['input']>;
  notBlank?: Maybe<Scalars['Boolean']['input']>;
  notContains?: Maybe<Scalars['String']['input']>;
  notNull?: Maybe<Scalars['Boolean']['input']>;
  pattern?: Maybe<Scalars['String']['input']>;
  patternKey?: Maybe<Scalars['String']['input']>;
  required?: Maybe<Scalars['Boolean']['input']>;
  requiredIf?: Maybe<Scalars['String']['input']>;
  requiredMessage?: Maybe<Scalars['String']['input']>;
  requiredWith?: Maybe<Array<Scalars['String']['input']>>;
  rule?: Maybe<Scalars['String']['input']>;
  sameAs?: Maybe<Scalars['String']['input']>;
  startsWith?: Maybe<Scalars['String']['input']>;
  uniqueBy?: Maybe<Array<Scalars['String']['input']>>;
  uniqueItems?: Maybe<Scalars['Boolean']['input']>;
  uniqueTypeName?: Maybe<Scalars['String']['input']>;
};

export type ConstraintDirectiveResolver<Result, Parent, ContextType = Context, Args = ConstraintDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type DisplayDirectiveArgs = {
  group?: Maybe<Scalars['String']['input']>;
  hint?: Maybe<Scalars['String']['input']>;
  label?: Maybe<Scalars['String']['input']>;
  order?: Maybe<Scalars['Int']['input']>;
  placeholder?: Maybe<Scalars['String']['input']>;
};

export type DisplayDirectiveResolver<Result, Parent, ContextType = Context, Args = DisplayDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type LocalizedDirectiveArgs = {
  blankAsNull?: Maybe<Scalars['Boolean']['input']>;
  canonical?: Maybe<Scalars['Boolean']['input']>;
  case?: Maybe<Scalars['String']['input']>;
  country?: Maybe<Scalars['String']['input']>;
  countryField?: Maybe<Scalars['String']['input']>;
  currency?: Maybe<Scalars['String']['input']>;
  currencyField?: Maybe<Scalars['String']['input']>;
  dateStyle?: Maybe<LocalizedDateStyle>;
  fourDigitYear?: Maybe<Scalars['Boolean']['input']>;
  locale?: Maybe<Scalars['String']['input']>;
  minFractionDigits?: Maybe<Scalars['Int']['input']>;
  money?: Maybe<Scalars['Boolean']['input']>;
  normalize?: Maybe<Scalars['Boolean']['input']>;
  percent?: Maybe<Scalars['Boolean']['input']>;
  remove?: Maybe<Scalars['String']['input']>;
  timeZone?: Maybe<Scalars['String']['input']>;
  timeZoneField?: Maybe<Scalars['String']['input']>;
  trim?: Maybe<Scalars['Boolean']['input']>;
};

export type LocalizedDirectiveResolver<Result, Parent, ContextType = Context, Args = LocalizedDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type MultilingualDirectiveArgs = { };

export type MultilingualDirectiveResolver<Result, Parent, ContextType = Context, Args = MultilingualDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type CustomerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Customer'] = ResolversParentTypes['Customer']> = {
  birthday?: Resolver<Maybe<ResolversTypes['LocalizedDate']>, ParentType, ContextType>;
  country?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  creditLimit?: Resolver<Maybe<ResolversTypes['LocalizedNumber']>, ParentType, ContextType>;
  currency?: Resolver<Maybe<ResolversTypes['Currency']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  postalCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export interface DecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Decimal'], any> {
  name: 'Decimal';
}

export type ExactLineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ExactLine'] = ResolversParentTypes['ExactLine']> = {
  due?: Resolver<Maybe<ResolversTypes['LocalizedDate']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type ExactOrderResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ExactOrder'] = ResolversParentTypes['ExactOrder']> = {
  callAt?: Resolver<Maybe<ResolversTypes['LocalizedDateTime']>, ParentType, ContextType>;
  deliverAfter?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  deliverBefore?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  discount?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
};

export type LineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Line'] = ResolversParentTypes['Line']> = {
  due?: Resolver<Maybe<ResolversTypes['LocalizedDate']>, ParentType, ContextType>;
  exact?: Resolver<ResolversTypes['ExactLine'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['LocalizedNumber'], ParentType, ContextType>;
  sku?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export interface LocalizedDateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalizedDate'], any> {
  name: 'LocalizedDate';
}

export interface LocalizedDateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalizedDateTime'], any> {
  name: 'LocalizedDateTime';
}

export interface LocalizedNumberScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalizedNumber'], any> {
  name: 'LocalizedNumber';
}

export interface LocalizedTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalizedTime'], any> {
  name: 'LocalizedTime';
}

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  createCustomer?: Resolver<ResolversTypes['Customer'], ParentType, ContextType, RequireFields<MutationCreateCustomerArgs, 'input'>>;
  createOrder?: Resolver<ResolversTypes['Order'], ParentType, ContextType, RequireFields<MutationCreateOrderArgs, 'input'>>;
  registerCustomer?: Resolver<ResolversTypes['Customer'], ParentType, ContextType, RequireFields<MutationRegisterCustomerArgs, 'input'>>;
  updateOrder?: Resolver<ResolversTypes['Order'], ParentType, ContextType, RequireFields<MutationUpdateOrderArgs, 'id' | 'input'>>;
};

export type OrderResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Order'] = ResolversParentTypes['Order']> = {
  callAt?: Resolver<Maybe<ResolversTypes['LocalizedDateTime']>, ParentType, ContextType>;
  deliverAfter?: Resolver<Maybe<ResolversTypes['LocalizedTime']>, ParentType, ContextType>;
  deliverBefore?: Resolver<Maybe<ResolversTypes['LocalizedTime']>, ParentType, ContextType>;
  discount?: Resolver<Maybe<ResolversTypes['LocalizedNumber']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  exact?: Resolver<ResolversTypes['ExactOrder'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['Line']>, ParentType, ContextType>;
  shipping?: Resolver<Maybe<ResolversTypes['Shipping']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  totalText?: Resolver<ResolversTypes['LocalizedNumber'], ParentType, ContextType>;
};

export interface PhoneScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Phone'], any> {
  name: 'Phone';
}

export type ProductResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Product'] = ResolversParentTypes['Product']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  onSale?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  sku?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  customer?: Resolver<Maybe<ResolversTypes['Customer']>, ParentType, ContextType, RequireFields<QueryCustomerArgs, 'id'>>;
  exampleOrder?: Resolver<ResolversTypes['Order'], ParentType, ContextType>;
  order?: Resolver<Maybe<ResolversTypes['Order']>, ParentType, ContextType, RequireFields<QueryOrderArgs, 'id'>>;
  orders?: Resolver<Array<ResolversTypes['Order']>, ParentType, ContextType, RequireFields<QueryOrdersArgs, 'first'>>;
  products?: Resolver<Array<ResolversTypes['Product']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Customer?: CustomerResolvers<ContextType>;
  Decimal?: GraphQLScalarType;
  ExactLine?: ExactLineResolvers<ContextType>;
  ExactOrder?: ExactOrderResolvers<ContextType>;
  Line?: LineResolvers<ContextType>;
  LocalizedDate?: GraphQLScalarType;
  LocalizedDateTime?: GraphQLScalarType;
  LocalizedNumber?: GraphQLScalarType;
  LocalizedTime?: GraphQLScalarType;
  Mutation?: MutationResolvers<ContextType>;
  Order?: OrderResolvers<ContextType>;
  Phone?: GraphQLScalarType;
  Product?: ProductResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  constraint?: ConstraintDirectiveResolver<any, any, ContextType>;
  display?: DisplayDirectiveResolver<any, any, ContextType>;
  localized?: LocalizedDirectiveResolver<any, any, ContextType>;
  multilingual?: MultilingualDirectiveResolver<any, any, ContextType>;
};
