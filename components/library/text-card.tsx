import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { CodeBlock } from '@/components/ui/code-block';
import { CopyButton } from '@/components/ui/copy';

interface TextCardProps {
  title: string;
  text: string;
  badge?: ReactNode;
  /** What it means that there is no text. */
  whenEmpty?: string;
  /** The text with marks in it, if it has any. */
  children?: ReactNode;
}

export function TextCard({ title, text, badge, whenEmpty, children = text }: TextCardProps) {
  const copy = (
    <CopyButton text={text} label={`Copy ${title.toLowerCase()}`}>
      Copy
    </CopyButton>
  );
  return (
    <Card title={title} badge={badge} actions={text && copy}>
      {text ? (
        <CodeBlock label={`${title} text`} className="rounded-t-none bg-transparent px-4 py-3">
          {children}
        </CodeBlock>
      ) : (
        <p className="px-4 py-3 text-muted">{whenEmpty}</p>
      )}
    </Card>
  );
}
