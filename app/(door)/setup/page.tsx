import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Create the first admin' };

export { FirstAdmin as default } from '@/components/account/first-admin';
