schema:
  - schema/localized-input.graphql
  - schema/api.graphql
  - schema/deprecated.graphql
generates:
  resolvers/types.generated.ts:
    plugins:
      - typescript
      - typescript-resolvers
    config:
      useTypeImports: true
      enumsAsTypes: true
      strictScalars: true
      contextType: ./context.js#Context
      scalars:
        Decimal:
          input: graphql-localized-input#Decimal
          output: string | number | bigint | Pick<Decimal, 'd' | 'e' | 's'>
        LocalizedNumber:
          input: number
          output: Scalars['Decimal']['output']
        LocalizedDate:
          input: graphql-localized-input#Temporal#PlainDate
          output: string | Date | Temporal.PlainDate
        LocalizedTime:
          input: graphql-localized-input#Temporal#PlainTime
          output: string | Temporal.PlainTime
        LocalizedDateTime:
          input: graphql-localized-input#Temporal#ZonedDateTime
          output: string | Date | Temporal.Instant | Temporal.ZonedDateTime
        Phone: string
      mappers:
        Order: ./database/Store.js#StoredOrder
        ExactOrder: ./database/Store.js#StoredOrder
        Line: ./database/Store.js#StoredLine
        ExactLine: ./database/Store.js#StoredLine
        Customer: ./database/Store.js#StoredCustomer
        Product: ./products.js#StoredProduct
