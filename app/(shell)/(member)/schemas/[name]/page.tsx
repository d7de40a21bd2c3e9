import type { Metadata } from 'next';
import { SchemaView } from '@/components/schemas/schema-view';

interface SchemaPageProps {
  params: Promise<{ name: string }>;
}

export async function generateMetadata({ params }: SchemaPageProps): Promise<Metadata> {
  return { title: (await params).name };
}

export default async function SchemaPage({ params }: SchemaPageProps) {
  return <SchemaView name={(await params).name} />;
}
