import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { CodeBlock } from '@/components/ui/code-block';
import { CopyButton } from '@/components/ui/copy';
import { Dialog } from '@/components/ui/dialog';

interface SecretDialogProps {
  title: string;
  kind: 'link' | 'token' | 'secret';
  secret: string;
  onClose: () => void;
  /** What to do with it. */
  children: ReactNode;
}

/** The one sight of something that the API never gives again. */
export function SecretDialog({ title, kind, secret, onClose, children }: SecretDialogProps) {
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="flex flex-col gap-3 overflow-y-auto px-4 pt-1 pb-4">
        <p className="wrap-anywhere text-muted">
          {children} <strong className="font-medium text-ink">It will not be shown again.</strong>
        </p>
        <CodeBlock label={`The ${kind}`} className="select-all break-all">
          {secret}
        </CodeBlock>
      </div>
      <div className="flex justify-end gap-2 border-t px-4 py-3">
        <CopyButton text={secret} label={`Copy ${kind}`} className={buttonStyles({})}>
          Copy {kind}
        </CopyButton>
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
