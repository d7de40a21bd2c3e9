import { AppError } from '@/lib/errors/app-error';
import type { Export, ExportRow } from './read-export';
import { type Notes, quoted } from './report';

const INCLUDE = /@@@langfusePrompt:(.{0,1200}?)@@@/g;
const TARGET = /^name=(.+)\|(label|version)=([^|]+)$/;
const MAX_DEPTH = 20;
const MAX_PER_PROMPT = { includes: 1000, characters: 200_000 };
const MAX_PER_FILE = { includes: 100_000, characters: 20_000_000 };

const refusal = (message: string) => new AppError('validation_error', message);

/** Gives, for each prompt of a file, the function that writes its includes out. */
export function createIncluder(prompts: Export): (row: ExportRow, notes: Notes) => (text: string) => string {
  const fileRoom = { ...MAX_PER_FILE };
  const targets = new Map<string, ExportRow | undefined>();

  function findTarget(address: string): ExportRow | undefined {
    if (targets.has(address)) return targets.get(address);
    const [, name = '', by, wanted = ''] = TARGET.exec(address) ?? [];
    const versions = prompts.get(name) ?? [];
    const target = versions.find((row) =>
      by === 'version' ? `${row.version}` === wanted : wanted === 'latest' || row.labels.includes(wanted),
    );
    targets.set(address, target);
    return target;
  }

  return (root, notes) => {
    const room = { ...MAX_PER_PROMPT };

    // Charged before anything is built, so that a few lines cannot grow into gigabytes.
    function charge(characters: number): void {
      for (const left of [room, fileRoom]) {
        left.includes -= 1;
        left.characters -= characters;
        if (left.includes >= 0 && left.characters >= 0) continue;
        throw refusal(
          left === room
            ? 'Its includes grow past 200,000 characters or 1,000 copies. Include less.'
            : 'The includes of this file grow too large in all. Import fewer prompts at once.',
        );
      }
    }

    function expand(text: string, path: ExportRow[]): string {
      return text.replace(INCLUDE, (tag, address: string) => {
        const target = findTarget(address);
        if (typeof target?.prompt !== 'string') {
          charge(0);
          const cause = target ? 'names a chat prompt' : 'is not in the file';
          notes.add('lost', `The include ${quoted(address)} ${cause}. Its tag stays as text: replace it.`);
          return tag;
        }
        if (path.includes(target)) {
          const names = [...path, target].map((row) => quoted(row.name));
          throw refusal(`Its includes form a cycle: ${names.join(' includes ')}. Remove one of them.`);
        }
        if (path.length > MAX_DEPTH) throw refusal(`Its includes nest over ${MAX_DEPTH} deep. Flatten them.`);
        charge(target.prompt.length);
        notes.add(
          'changed',
          `Version ${target.version} of ${quoted(target.name)} is copied in, and will not follow later edits.`,
        );
        return expand(target.prompt, [...path, target]);
      });
    }
    return (text) => {
      if (text.length <= MAX_PER_PROMPT.characters) return expand(text, [root]);
      throw refusal('It has over 200,000 characters in one text. Pass long material as a variable.');
    };
  };
}
