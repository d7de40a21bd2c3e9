import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'New schema' };

export { NewSchema as default } from '@/components/schemas/new-schema';
