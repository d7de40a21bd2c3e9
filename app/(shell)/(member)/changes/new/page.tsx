import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'New draft' };

export { StartPage as default } from '@/components/editor/start/start-page';
