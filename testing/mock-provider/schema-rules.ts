// What each API documents about the schemas it takes. This shares no code with the adapters, which it judges.
// A keyword that the documentation does not list counts as rejected.

const words = (text) => text.split(' ');

const SHARED = words(
  'type title description properties required additionalProperties items enum const anyOf $ref $defs pattern format',
);
const ANTHROPIC_KEYWORDS = [...SHARED, ...words('allOf definitions default minItems')];
const STRICT_KEYWORDS = [
  ...SHARED,
  ...words('minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minItems maxItems'),
];
const STRICT_FORMATS = words('date-time time date duration email hostname ipv4 ipv6 uuid');
const ANTHROPIC_FORMATS = [...STRICT_FORMATS, 'uri'];

const propertiesOf = (node) => Object.entries(node?.properties ?? {});
const isOptional = (node, name) => !node.required?.includes(name);

function childrenOf(node) {
  const named = ['properties', '$defs', 'definitions'].flatMap((key) => Object.values(node?.[key] ?? {}));
  return [...named, ...(node?.anyOf ?? []), ...(node?.allOf ?? []), ...(node?.items ? [node.items] : [])];
}

const nodesOf = (node) => [node, ...childrenOf(node).flatMap(nodesOf)];

function targetOf(root, ref) {
  if (ref === '#') return root;
  const [, folder, name] = /^#\/(\$defs|definitions)\/([^/]+)$/.exec(ref) ?? [];
  return root[folder]?.[name];
}

function nodeFault(node, root, keywords, formats) {
  if (typeof node !== 'object' || node === null || Array.isArray(node)) return 'a schema is not an object';
  const unknown = Object.keys(node).find((key) => !keywords.includes(key));
  if (unknown) return `${unknown} is not supported`;
  if (!(node.type || node.anyOf || node.allOf || node.$ref)) return 'a schema has no type';
  if (node.$ref && !targetOf(root, node.$ref)) return 'a reference is external or dangles';
  if (node.format && !formats.includes(node.format)) return 'a format is not supported';
  if (/\(\?<?[=!]|\\[1-9k]/.test(node.pattern ?? '')) return 'a pattern looks around or back';

  const types = [node.type].flat();
  if (types.includes('object') && node.additionalProperties !== false) return 'an object is open';
  if (types.includes('array') && !node.items) return 'an array has no items';
  if (node.required?.some((name) => !Object.hasOwn(node.properties ?? {}, name))) {
    return 'a required property is not declared';
  }
  const values = 'const' in node ? [node.const] : (node.enum ?? []);
  return values.some((value) => typeof value === 'object' && value !== null) ? 'an enum is not scalar' : null;
}

function firstNodeFault(root, keywords, formats) {
  return nodesOf(root)
    .map((node) => nodeFault(node, root, keywords, formats))
    .find(Boolean);
}

function recurses(node, root, above = []) {
  if (above.includes(node)) return true;
  const next = node.$ref ? [targetOf(root, node.$ref)] : childrenOf(node);
  return next.some((child) => recurses(child, root, [...above, node]));
}

export function anthropicSchemaFault(root) {
  const fault = firstNodeFault(root, ANTHROPIC_KEYWORDS, ANTHROPIC_FORMATS);
  if (fault) return fault;
  const nodes = nodesOf(root);
  if (nodes.some((node) => node.minItems > 1)) return 'minItems is above 1';
  if (recurses(root, root)) return 'the schema is recursive';

  const optional = nodes.flatMap((node) => propertiesOf(node).filter(([name]) => isOptional(node, name)));
  if (optional.length > 24) return 'too many optional properties';
  const unions = nodes.flatMap(propertiesOf).filter(([, node]) => node.anyOf || Array.isArray(node.type));
  return unions.length > 16 ? 'too many union-typed properties' : null;
}

function levelsOf(node) {
  const own = [node.type].flat().some((type) => type === 'object' || type === 'array') ? 1 : 0;
  return own + Math.max(0, ...childrenOf(node).map(levelsOf));
}

export function strictSchemaFault(root) {
  if (root.type !== 'object' || root.anyOf) return 'the root is not an object';
  const fault = firstNodeFault(root, STRICT_KEYWORDS, STRICT_FORMATS);
  if (fault) return fault;
  const nodes = nodesOf(root);
  if (nodes.some((node) => propertiesOf(node).some(([name]) => isOptional(node, name)))) {
    return 'a property is optional';
  }
  if (nodes.flatMap(propertiesOf).length > 5000) return 'too many properties';
  if (nodes.flatMap((node) => node.enum ?? []).length > 1000) return 'too many enum values';
  return levelsOf(root) > 10 ? 'too many levels' : null;
}
