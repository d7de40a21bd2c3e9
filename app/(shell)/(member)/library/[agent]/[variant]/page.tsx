import type { Metadata } from 'next';
import { PromptPage } from '@/components/library/prompt-page';
import { type PromptId, promptName } from '@/lib/library/reference';

interface PageProps {
  params: Promise<PromptId>;
}

export async function generateMetadata({ params }: PageProps): Promise<Metadata> {
  return { title: promptName(await params) };
}

export default async function Page({ params }: PageProps) {
  return <PromptPage {...(await params)} />;
}
