import { z } from 'zod';
import { tokenCount } from '@/lib/providers/http/token-count';
import type { ModelReply } from '@/lib/providers/provider';

const partSchema = z.object({ type: z.string(), text: z.string().optional() });

// `reasoning` and `reasoning_content` are not read, so thinking is never taken for the answer.
const choiceSchema = z.object({
  message: z.object({
    content: z.union([z.string(), z.array(partSchema)]).nullish(),
    refusal: z.string().nullish(),
  }),
  finish_reason: z.string().nullish(),
});

const completionSchema = z.object({
  choices: z.array(choiceSchema),
  usage: z
    .object({
      prompt_tokens: tokenCount,
      completion_tokens: tokenCount,
      prompt_tokens_details: z
        .object({ cached_tokens: tokenCount, cache_write_tokens: tokenCount })
        .nullish(),
    })
    .nullish(),
});

type Choice = z.output<typeof choiceSchema>;

function textOf({ message: { content } }: Choice): string {
  if (!Array.isArray(content)) return content ?? '';
  return content.map((part) => (part.type === 'text' ? part.text : '')).join('');
}

function stopOf({ message, finish_reason: reason }: Choice): ModelReply['stop'] {
  if (message.refusal || reason === 'content_filter') return 'refused';
  // Compatible servers may give no reason, or call the natural end `eos`.
  return !reason || reason === 'stop' || reason === 'eos' ? 'complete' : 'truncated';
}

export function toReply(answer: unknown): ModelReply {
  const { choices, usage } = completionSchema.parse(answer);
  const [choice = { message: {} }] = choices;
  const cacheRead = usage?.prompt_tokens_details?.cached_tokens ?? 0;
  const cacheWrite = usage?.prompt_tokens_details?.cache_write_tokens ?? 0;
  return {
    text: textOf(choice),
    stop: stopOf(choice),
    usage: {
      // The total includes the cached tokens. If a server says otherwise, the cost must not go negative.
      input: Math.max(usage?.prompt_tokens ?? 0, cacheRead + cacheWrite),
      output: usage?.completion_tokens ?? 0,
      cacheRead,
      cacheWrite,
    },
  };
}
