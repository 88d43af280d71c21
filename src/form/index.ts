export type { FieldDescription, InputDescription } from '../messages/description.js';
export type { Issue } from '../messages/report.js';
export type { LocalizedScalar } from '../rules/model/scalar.js';
export { createForm, type Form, type FormOptions, type FormResult } from './createForm.js';
