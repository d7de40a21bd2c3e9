import type { Metadata } from 'next';
import { ChangePage } from '@/components/changes/change-page';

interface Props {
  params: Promise<{ id: string }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: `Change ${(await params).id}` };
}

export default async function Page({ params }: Props) {
  return <ChangePage id={(await params).id} />;
}
