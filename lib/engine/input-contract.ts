import { type JsonSchema, propertiesOf, requiredOf } from '@/lib/contracts/json-schema';
import type { Templates } from '@/lib/library/render';
import { variablesOf } from '@/lib/library/template';
import type { Application } from './application';

/** All that a caller may send: the application's fields, the declared ones, and the templates' other variables. */
export function inputContractOf(version: Templates, application?: Application): JsonSchema {
  const builtIn = application?.inputSchema ?? null;
  const properties = new Map([...propertiesOf(builtIn), ...propertiesOf(version.input_schema)]);
  const undeclared = variablesOf(version.system, version.user_template).filter(
    (name) => !properties.has(name) && !application?.variables.includes(name),
  );
  return {
    ...version.input_schema,
    type: 'object',
    properties: Object.fromEntries([...properties, ...undeclared.map((name) => [name, {}])]),
    required: [...new Set([...requiredOf(builtIn), ...requiredOf(version.input_schema), ...undeclared])],
  };
}
