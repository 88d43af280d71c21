import { unwrapResolverError } from '@apollo/server/errors';
import type { NextFunction, Request, Response } from 'express';
import type { GraphQLFormattedError } from 'graphql';

/** An unexpected error may quote SQL or another user's data. It goes to the log, and the client gets only this. */
const INTERNAL = 'Internal server error.';

/** Apollo's `formatError`. Apollo gives this code to every error that has none of its own. */
export function maskError(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
  const code = formatted.extensions?.code;
  if (code !== 'INTERNAL_SERVER_ERROR') return formatted;
  console.error(unwrapResolverError(error));
  return { ...formatted, message: INTERNAL, extensions: { code } };
}

/** Answers in GraphQL's shape, so that a client needs one way to read errors. */
export function sendError(response: Response, status: number, message: string): void {
  response.status(status).json({ errors: [{ message }] });
}

/** Express's error handler. An error that is the client's fault, such as a body that is too large, names its status. */
export function answerError(
  error: Error & { status?: number },
  _: Request,
  response: Response,
  next: NextFunction,
): void {
  if (response.headersSent) return next(error);
  if (error.status && error.status < 500) return sendError(response, error.status, error.message);
  console.error(error);
  sendError(response, 500, INTERNAL);
}
