// Apart from the report's schema, so that the browser shares the command's words without loading zod.
import type { ImportEntry, Note } from './report';

export const MAX_EXPORT_MB = 32;

export const OUTCOME_WORDS: Record<ImportEntry['outcome'], string> = {
  new: 'New',
  update: 'Update',
  unchanged: 'Already imported',
  exists: 'Exists',
  refused: 'Refused',
};

export const NOTE_WORDS: Record<Note['kind'], string> = {
  lost: 'Not carried over',
  renamed: 'Renamed',
  changed: 'Changed',
};

export const opensDraft = ({ outcome }: Pick<ImportEntry, 'outcome'>) =>
  outcome === 'new' || outcome === 'update';
