import { SAMPLE_ARTICLE } from '@/components/summarizer/sample-article';

/** Not quite the sample, so that the page treats it as typed. */
export const ARTICLE = `${SAMPLE_ARTICLE}\n\nReported from the pier.`;

/** Near the end of the article, out of sight until it is scrolled to. */
export const LATE_QUOTATION = 'Fares will stay at $3.50 until the council reviews the service again';

/** What a model might answer for `ARTICLE`. */
export const SUMMARY = {
  title: null,
  summary_bullets: [
    'Port Averly will buy its two electric ferries for $14.2 million.',
    'Running costs fell by 31 percent during a one-year trial.',
    'Passenger numbers rose from 540,000 to 612,000.',
    'Slow charging in a January frost cancelled 46 sailings.',
    'A regional grant covers 60 percent of the purchase.',
  ],
  key_entities: ['Port Averly', 'Maren Oduya', 'Northmere Power'],
  claims: [
    { claim: 'Fares are frozen for now.', support: LATE_QUOTATION },
    { claim: 'Other towns are likely to follow.', support: null },
  ],
  caveats: ['The savings depend on a discount that expires in three years.'],
};
