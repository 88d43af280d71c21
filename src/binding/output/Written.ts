/** Text in the request's locale, on its way to a scalar that would take a plain string for canonical text. */
export class Written {
  constructor(readonly text: string) {}
}
