import type { Metadata } from 'next';
import { NewSchema } from '@/components/schemas/new-schema';

export const metadata: Metadata = { title: 'New schema' };

export default function NewSchemaPage() {
  return <NewSchema />;
}
