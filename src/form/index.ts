export type { FieldDescription, InputDescription } from '../messages/description.js';
export type { Issue } from '../messages/report.js';
export type { LocalizedScalar } from '../rules/model/scalar.js';
export type { ControlsForm, ControlsResult, Form, FormOptions, FormResult } from './createForm.js';
export type { ErrorsOptions } from './errorsOf.js';
export { createForm } from './createForm.js';
