import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Schemas' };

export { SchemaList as default } from '@/components/schemas/schema-list';
