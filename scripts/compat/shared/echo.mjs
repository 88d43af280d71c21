// A schema that shows what the library makes of each kind of value. `read…` returns the value that its argument was
// read as, and `write…` returns the text that a value is written as. Values are canonical text in a `String`.
import { localizedDateTime } from 'graphql-localized-input/time';

export const scalars = { LocalizedDateTime: localizedDateTime };

export const sdl = `
  scalar LocalizedDateTime
  type Query { echo: Echo }
  type Echo {
    readNumber(text: LocalizedNumber!): String
    readMoney(text: Decimal! @localized(currency: "EUR")): String
    readDate(text: LocalizedDate!): String
    readDateTime(text: LocalizedDateTime!): String
    writeNumber(value: String!): LocalizedNumber
    writeMoney(value: String!): LocalizedNumber @localized(currency: "EUR")
    writeDate(value: String!): LocalizedDate
    writeDateTime(value: String!): LocalizedDateTime
  }`;

const read = (_, { text }) => String(text);
const write = (_, { value }) => value;

export const resolvers = {
  Query: { echo: () => ({}) },
  Echo: {
    readNumber: read,
    readMoney: read,
    readDate: read,
    readDateTime: (_, { text }) => String(text.toInstant()),
    writeNumber: write,
    writeMoney: write,
    writeDate: write,
    writeDateTime: write,
  },
};
