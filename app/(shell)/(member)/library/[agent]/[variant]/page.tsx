import type { Metadata } from 'next';
import { PromptPage } from '@/components/library/prompt-page';
import { promptName } from '@/lib/library/names';
import type { PromptId } from '@/lib/library/reference';

interface PageProps {
  params: Promise<PromptId>;
}

export async function generateMetadata({ params }: PageProps): Promise<Metadata> {
  return { title: promptName(await params) };
}

export default async function Page({ params }: PageProps) {
  return <PromptPage {...(await params)} />;
}
