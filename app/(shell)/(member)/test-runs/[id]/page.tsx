import type { Metadata } from 'next';
import { RunPage } from '@/components/test-runs/run-page';

type Props = { params: Promise<{ id: string }> };

export const generateMetadata = async ({ params }: Props): Promise<Metadata> => ({
  title: `Test run ${(await params).id}`,
});

export default async function TestRunPage({ params }: Props) {
  return <RunPage {...(await params)} />;
}
