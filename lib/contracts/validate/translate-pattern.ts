import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { AppError } from '@/lib/errors/app-error';
import { type Ranges, rangesOf } from './character-sets';

const MAX_LENGTH = 2000;
const MAX_COST = 15_000;
/** Looking up a Unicode property takes about as long as compiling this many instructions. */
const PROPERTY_COST = 1000;

const parser = new RegExpParser({ ecmaVersion: 2024 });

export const unusablePattern = (why: string) => new AppError('validation_error', why);

const hex = (codePoint: number) => `\\x{${codePoint.toString(16)}}`;

function characterClass(ranges: Ranges, negate = false): string {
  if (ranges.length === 0) return characterClass([[0, 0x10ffff]], !negate);
  return `[${negate ? '^' : ''}${ranges.map(([first, last]) => `${hex(first)}-${hex(last)}`).join('')}]`;
}

function membersOf(element: AST.CharacterClassElement): Ranges {
  if (element.type === 'Character') return [[element.value, element.value]];
  return element.type === 'CharacterClassRange'
    ? [[element.min.value, element.max.value]]
    : rangesOf(element.raw);
}

function write(node: AST.Node): string {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return `(?:${node.alternatives.map(write).join('|')})`;
    case 'Alternative':
      return node.elements.map(write).join('');
    case 'Quantifier':
      return `${write(node.element)}{${node.min},${Number.isFinite(node.max) ? node.max : ''}}`;
    case 'Character':
      // RE2 looks for a literal by code unit, and would find this one inside a pair.
      if (node.value >= 0xd800 && node.value <= 0xdfff)
        throw unusablePattern('has half of a surrogate pair.');
      return hex(node.value);
    case 'CharacterSet':
      return characterClass(rangesOf(node.raw));
    case 'CharacterClass':
      return characterClass(node.elements.flatMap(membersOf), node.negate);
    case 'Assertion':
      if (node.kind === 'start' || node.kind === 'end' || node.kind === 'word') return node.raw;
      throw unusablePattern(
        `uses a ${node.kind}, which cannot run in linear time. Use several patterns under "allOf" or "not".`,
      );
    default:
      throw unusablePattern('uses a backreference, which cannot run in linear time. Write the choices out.');
  }
}

/** About how many instructions a node compiles to, with its repeats written out. */
function sizeOf(node: AST.Node): number {
  if (node.type === 'Quantifier') {
    return sizeOf(node.element) * Math.max(1, Number.isFinite(node.max) ? node.max : node.min) + 1;
  }
  if (node.type === 'Alternative') return node.elements.reduce((sum, each) => sum + sizeOf(each), 1);
  return 'alternatives' in node ? node.alternatives.reduce((sum, each) => sum + sizeOf(each), 0) : 1;
}

function parsePattern(pattern: string): AST.Pattern {
  // Unicode mode forbids needless escapes such as `\-` and `\_`. They are common, and mean one thing everywhere.
  const source = pattern.replace(/\\(.)/gs, (whole, character: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : whole,
  );
  try {
    // The parser may know Unicode properties that this engine does not.
    for (const property of source.match(/(?<!\\)(?:\\\\)*\\[pP]\{[\w=]*\}/g) ?? []) new RegExp(property, 'u');
    return parser.parsePattern(source, 0, source.length, { unicode: true });
  } catch (error) {
    throw unusablePattern(`is not an ECMAScript regular expression: ${String(error).split(': ').at(-1)}.`);
  }
}

/** An ECMAScript pattern (Unicode mode) in RE2's syntax, with every set spelt out so that it means the same. */
export function translatePattern(pattern: string): { source: string; size: number; cost: number } {
  if (pattern.length > MAX_LENGTH)
    throw unusablePattern(`is longer than ${MAX_LENGTH} characters. Shorten it.`);
  const tree = parsePattern(pattern);
  const size = sizeOf(tree);
  const cost = size + pattern.length + PROPERTY_COST * (pattern.match(/\\p\{/gi)?.length ?? 0);
  if (cost > MAX_COST)
    throw unusablePattern('is too large to run. Simplify it, and limit length with "maxLength".');
  return { source: write(tree), size, cost };
}
