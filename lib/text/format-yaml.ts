import { stringify } from 'yaml';
import { parseYamlText } from './parse-data';

function readsBack(yaml: string, json: string): boolean {
  try {
    // Through UTF-8, as a file would go, which a lone surrogate does not survive.
    return (
      !/[\0\r\ufeff]/.test(yaml) && JSON.stringify(parseYamlText(Buffer.from(yaml).toString(), 'It')) === json
    );
  } catch {
    return false;
  }
}

/** YAML that reads back as exactly this JSON value: with readable blocks where they are safe, else quoted. */
export function formatYaml(value: unknown): string {
  const json = JSON.stringify(value);
  const plain = { lineWidth: 0, aliasDuplicateObjects: false };
  const quoted = { ...plain, defaultStringType: 'QUOTE_DOUBLE', doubleQuotedAsJSON: true } as const;
  for (const options of [plain, { ...quoted, defaultKeyType: 'PLAIN' } as const]) {
    const yaml = stringify(value, options);
    if (readsBack(yaml, json)) return yaml;
  }
  return `${JSON.stringify(value, null, 2)}\n`;
}
