schema:
  - schema/localized-input.graphql
  - schema/api.graphql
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
        Decimal: graphql-localized-input#Decimal
        LocalizedNumber:
          input: number
          output: number | Scalars['Decimal']['output']
        LocalizedDate: graphql-localized-input#Temporal#PlainDate
        LocalizedTime: graphql-localized-input#Temporal#PlainTime
        LocalizedDateTime: graphql-localized-input#Temporal#ZonedDateTime
      mappers:
        Order: ./orders.js#StoredOrder
        ExactOrder: ./orders.js#StoredOrder
        Line: ./orders.js#StoredLine
        ExactLine: ./orders.js#StoredLine
        Product: ./products.js#StoredProduct
