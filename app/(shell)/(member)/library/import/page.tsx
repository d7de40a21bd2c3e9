import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Import from Langfuse' };

export { ImportPage as default } from '@/components/import/import-page';
