/** Apart from the schemas, so that a form can state the rule without loading zod. */
export const PASSWORD_LENGTH = { min: 10, max: 128 };
