export const SUMMARIZER_PROMPT = { agent: 'summarizer', variant: 'article' };

export const AUDIENCES = ['general', 'technical', 'executive'] as const;

export type Audience = (typeof AUDIENCES)[number];

export const MIN_ARTICLE_WORDS = 50;

/** The bounds of `summary.v1`, in code points and items. A test holds them equal to the schema file. */
export const SUMMARY_LIMITS = {
  minBullets: 5,
  maxBullets: 10,
  titleLength: 300,
  bulletLength: 400,
  entities: 20,
  entityLength: 120,
  claims: 10,
  claimLength: 400,
  supportLength: 600,
  caveats: 8,
  caveatLength: 400,
} as const;

export interface Article {
  text: string;
  title: string | null;
}

export interface BulletRange {
  min: number;
  max: number;
}

export interface Summary {
  title: string | null;
  summary_bullets: string[];
  key_entities: string[];
  claims: { claim: string; support: string | null }[];
  caveats: string[];
}

/** What the summarizer page needs to know before it sends anything. */
export interface SummarizerInfo {
  min_words: number;
  max_characters: number;
  /** False when no model is configured, so every summary comes from the offline engine. */
  model_available: boolean;
  model_needs_sign_in: boolean;
  capture_on: boolean;
}
