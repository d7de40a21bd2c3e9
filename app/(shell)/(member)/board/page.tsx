import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Board' };

export { Board as default } from '@/components/releases/board';
