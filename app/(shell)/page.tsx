import type { Metadata } from 'next';
import { readApi } from '@/components/api/server';
import { CaptureNotice } from '@/components/capture/capture-notice';
import { EnvironmentChoice } from '@/components/summarizer/environment-choice';
import { Summarizer } from '@/components/summarizer/summarizer';
import { VisitorNotice } from '@/components/summarizer/visitor-notice';
import { PageHeader } from '@/components/ui/page-header';
import type { SummarizerInfo } from '@/lib/summarizer/summary';

export const metadata: Metadata = { title: 'Summarizer' };

export default async function SummarizerPage() {
  const info = await readApi<SummarizerInfo>('/summarizer');
  return (
    <>
      <PageHeader
        title="Summarizer"
        description="Key points, claims and caveats, with each quotation checked against the article."
        actions={<EnvironmentChoice />}
      />
      {info.model_needs_sign_in && <VisitorNotice />}
      <CaptureNotice info={info} />
      <Summarizer info={info} />
    </>
  );
}
