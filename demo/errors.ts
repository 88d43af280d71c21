import type { NextFunction, Request, Response } from 'express';

/** Answers in GraphQL's shape, so that a client needs one way to read errors. */
export function sendError(response: Response, status: number, message: string): void {
  response.status(status).json({ errors: [{ message }] });
}

/** Express's own errors name their status, and `describeInputs` refuses an unknown locale with a RangeError. */
export function answerError(
  error: Error & { status?: number },
  _: Request,
  response: Response,
  next: NextFunction,
): void {
  if (response.headersSent) next(error);
  else sendError(response, error.status ?? (error instanceof RangeError ? 400 : 500), error.message);
}
