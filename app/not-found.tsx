import { Compass } from 'lucide-react';
import type { Metadata } from 'next';
import { Shell } from '@/components/shell/shell';
import { buttonStyles } from '@/components/ui/button-styles';
import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';

export const metadata: Metadata = { title: 'Page not found' };

export default function NotFound() {
  return (
    <Shell>
      <EmptyState
        icon={Compass}
        heading="h1"
        title="Page not found"
        description="Nothing lives at this address. Check it for a typing mistake."
      >
        <Link href="/" className={buttonStyles({ variant: 'primary' })}>
          Go to the summarizer
        </Link>
      </EmptyState>
    </Shell>
  );
}
