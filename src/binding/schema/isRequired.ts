import type { Constraint, FieldModel } from '../../rules/model/model.js';

/** Whether a user has to fill in a field. `constraints` are the field's own, unless a tenant has added to them. */
export function isRequired(field: FieldModel, constraints: readonly Constraint[] = field.constraints): boolean {
  return field.defaultValue === undefined && (field.type.endsWith('!') || constraints.some(({ required }) => required));
}
