import type { Metadata } from 'next';
import { SchemaList } from '@/components/schemas/schema-list';

export const metadata: Metadata = { title: 'Schemas' };

export default function SchemasPage() {
  return <SchemaList />;
}
