import { z } from 'zod';
import { clip } from '@/lib/contracts/wording';

const MAX_NOTES = 100;

const noteSchema = z.object({
  kind: z
    .enum(['lost', 'renamed', 'changed'])
    .describe('`lost` did not carry over; `changed` carried over in another form.'),
  message: z.string(),
});

export type Note = z.infer<typeof noteSchema>;

const entrySchema = z.object({
  name: z.string().describe('Its name in Langfuse.'),
  prompt: z.string().describe('Its name here.'),
  outcome: z
    .enum(['new', 'update', 'unchanged', 'exists', 'refused'])
    .describe('Only `new` and `update` open a draft.'),
  message: z.string().describe('Which version is taken, or why none is.'),
  change: z.int().nullable().describe('The draft that this import opened, or that an earlier one did.'),
  notes: z.array(noteSchema),
});

export const importReportSchema = z.object({ prompts: z.array(entrySchema) }).meta({ id: 'LangfuseImport' });

export type ImportEntry = z.infer<typeof entrySchema>;
export type ImportReport = z.infer<typeof importReportSchema>;

export const quoted = (text: string) => JSON.stringify(clip(text));

/** Collects what there is to say about one prompt, each thing once. */
export class Notes {
  private readonly kinds = new Map<string, Note['kind']>();
  private overflows = false;

  add(kind: Note['kind'], message: string): void {
    if (this.kinds.size < MAX_NOTES) this.kinds.set(message, kind);
    else this.overflows ||= !this.kinds.has(message);
  }

  /** The gravest first. */
  list(): Note[] {
    const notes = [...this.kinds].map(([message, kind]) => ({ kind, message }));
    const sorted = noteSchema.shape.kind.options.flatMap((kind) =>
      notes.filter((note) => note.kind === kind),
    );
    const more = `There is more than these ${MAX_NOTES} notes. Compare the draft with the original.`;
    return this.overflows ? [...sorted, { kind: 'lost', message: more }] : sorted;
  }
}
