import type { Metadata } from 'next';
import { EditorPage } from '@/components/editor/editor-page';

interface Props {
  params: Promise<{ id: string }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: `Edit change ${(await params).id}` };
}

export default async function EditChangePage({ params }: Props) {
  return <EditorPage id={(await params).id} />;
}
