// Sample data: a made-up team's prompts, in the shape of Langfuse's export.

export const PRIORITY_SCHEMA = {
  type: 'object',
  properties: { reasoning: { type: 'string' }, priority: { enum: ['low', 'high'] } },
  required: ['reasoning', 'priority'],
  additionalProperties: false,
};

export const exported = (name, prompt, fields = {}) => ({
  name,
  version: 1,
  type: typeof prompt === 'string' ? 'text' : 'chat',
  prompt,
  config: {},
  tags: [],
  labels: [],
  commitMessage: null,
  ...fields,
});

export const include = (name, by = 'label=latest') => `@@@langfusePrompt:name=${name}|${by}@@@`;

export const LANGFUSE_EXPORT = [
  exported('Movie Critic', 'Review {{movie}}.', { version: 2 }),
  exported('Movie Critic', 'Review {{ movie }} for a café’s newsletter.', {
    version: 3,
    labels: ['production'],
  }),
  exported('Movie Critic', 'Pan {{movie}}.', {
    version: 4,
    labels: ['latest', 'experiment'],
    tags: ['film'],
  }),
  exported('shared/tone', 'Be brief and kind.', { labels: ['production'] }),
  exported(
    'Support/Tickets/Triage',
    [
      { role: 'system', content: `You sort tickets. ${include('shared/tone', 'label=production')}` },
      { role: 'user', content: 'The site is down.' },
      { role: 'assistant', content: '{"reasoning":"Outage.","priority":"high"}' },
      { type: 'placeholder', name: 'history' },
      { role: 'user', content: '{{ticket-text}}' },
    ],
    {
      commitMessage: 'Add an example',
      config: {
        model: 'claude-haiku-4-5',
        max_tokens: 300,
        temperature: 0.2,
        response_format: { type: 'json_schema', json_schema: { name: 'triage', schema: PRIORITY_SCHEMA } },
      },
    },
  ),
];
