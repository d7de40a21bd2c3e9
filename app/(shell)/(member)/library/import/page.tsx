import type { Metadata } from 'next';
import { ImportPage } from '@/components/import/import-page';

export const metadata: Metadata = { title: 'Import from Langfuse' };

export default function LangfuseImportPage() {
  return <ImportPage />;
}
