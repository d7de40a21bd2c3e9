import { z } from 'zod';
import { tokenCount } from '@/lib/providers/http/token-count';
import type { ModelReply } from '@/lib/providers/provider';

const messageSchema = z.object({
  content: z.array(z.object({ type: z.string(), text: z.string().optional() })),
  stop_reason: z.string().nullish(),
  usage: z
    .object({
      input_tokens: tokenCount,
      output_tokens: tokenCount,
      cache_read_input_tokens: tokenCount,
      cache_creation_input_tokens: tokenCount,
    })
    .nullish(),
});

function stopOf(reason?: string | null): ModelReply['stop'] {
  if (reason === 'refusal') return 'refused';
  // Every other reason, known or not, means that the model had more to say.
  return reason === 'end_turn' || reason === 'stop_sequence' ? 'complete' : 'truncated';
}

export function toReply(answer: unknown): ModelReply {
  const { content, stop_reason, usage } = messageSchema.parse(answer);
  const cacheRead = usage?.cache_read_input_tokens ?? 0;
  const cacheWrite = usage?.cache_creation_input_tokens ?? 0;
  return {
    text: content.map((block) => (block.type === 'text' ? block.text : '')).join(''),
    stop: stopOf(stop_reason),
    usage: {
      input: (usage?.input_tokens ?? 0) + cacheRead + cacheWrite,
      output: usage?.output_tokens ?? 0,
      cacheRead,
      cacheWrite,
    },
  };
}
