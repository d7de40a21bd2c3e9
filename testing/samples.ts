// Sample data: the town, its library and its figures are made up.

export const ARTICLE = `The Eastmere library reopened on Monday after a renovation that took fourteen months. The work cost 2.4 million euros, which is 300,000 less than the council had set aside.

The building now has a children's wing and forty new study desks. Solar panels on the roof should supply a third of its power. "We kept every original window," the head librarian said.

Visits had fallen by half in the decade before the closure. The council expects them to recover within two years, although it has published no forecast. Opening hours will be reviewed in the spring.`;

export const SUMMARY = {
  title: null,
  summary_bullets: [
    'The Eastmere library reopened after fourteen months.',
    'The renovation came in under budget.',
    'It adds a wing for children and forty desks.',
    'Solar panels should supply a third of the power.',
    'The council expects visits to recover in two years.',
  ],
  key_entities: ['Eastmere'],
  claims: [{ claim: 'The work cost 2.4 million euros.', support: 'The work cost 2.4 million euros' }],
  caveats: [],
};

/** The least that POST /changes takes. */
export const DRAFT = {
  agent: 'travel',
  variant: 'tips',
  version: '1.0.0',
  system: 'You are a travel guide.',
  user_template: 'Give one tip for {{city}}.',
  owner: 'travel-team',
  model_target: '*',
  token_budget: 2000,
  changelog: 'First version.',
};

export const TIP_SCHEMA = {
  type: 'object',
  properties: { reasoning: { type: 'string', description: 'Why.' }, answer: { enum: ['walk', 'cycle'] } },
  required: ['reasoning', 'answer'],
  additionalProperties: false,
};
