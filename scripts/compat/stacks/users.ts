// The users of the applications that have guards, and options whose outcome shows whether the guard came first.
import type { LocalizeOptions } from 'graphql-localized-input';

export interface User {
  locale: string;
  roles: string[];
  maxPrice: number;
}

export interface Context {
  req: { headers: { authorization?: string }; user?: User };
}

const USERS: Record<string, User> = {
  buyer: { locale: 'de-DE', roles: ['buyer'], maxPrice: 5000 },
  guest: { locale: 'en-US', roles: [], maxPrice: 0 },
};

/** Takes a turn of the event loop, as a look-up would. */
export async function signIn({ req }: Context): Promise<User | undefined> {
  await new Promise(setImmediate);
  return (req.user = USERS[req.headers.authorization ?? '']);
}

/** `price` is the coordinate that a user's own maximum applies to. */
export function optionsFor(price: string): LocalizeOptions<Context> {
  return {
    locale: ({ req }) => req.user?.locale,
    dynamicRules: ({ req }) => req.user && { [price]: { max: req.user.maxPrice } },
    rules: { free: (email: string) => email !== 'taken@example.com' || 'Email is taken.' },
  };
}
