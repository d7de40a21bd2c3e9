import type { Metadata } from 'next';
import { StartPage } from '@/components/editor/start/start-page';

export const metadata: Metadata = { title: 'New draft' };

export default function NewChangePage() {
  return <StartPage />;
}
