import { Check, ListPlus } from 'lucide-react';
import dynamic from 'next/dynamic';
import { useState } from 'react';
import { useRefusal } from '@/components/account/use-role';
import { promptHref } from '@/components/shell/hrefs';
import { Button } from '@/components/ui/button';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';
import type { JsonObject } from '@/lib/contracts/json-schema';
import type { Run } from '@/lib/engine/engine';
import { promptOf } from './suggest-case';

const SaveCaseDialog = dynamic(async () => (await import('./save-case-dialog')).SaveCaseDialog, {
  loading: () => null,
});

// The button that would have got the focus back is gone.
const takeFocus = (link: HTMLElement | null) => link?.focus({ preventScroll: true });

export function SaveCaseButton({ input, answer }: { input: JsonObject; answer: Run }) {
  const [open, setOpen] = useState(false);
  const [savedAs, setSavedAs] = useState<number>();
  const forbidden = useRefusal('author', 'save test cases');
  const prompt = promptOf(answer.envelope.meta.ref);
  if (!prompt) return null;
  if (savedAs) {
    return (
      <Link
        ref={takeFocus}
        href={promptHref(prompt, { tab: 'tests' })}
        className={buttonStyles({ variant: 'ghost', size: 'sm' })}
      >
        <Check className="text-success" />
        Saved as case {savedAs}
      </Link>
    );
  }
  return (
    <>
      <Button variant="ghost" size="sm" disabledReason={forbidden} onClick={() => setOpen(true)}>
        <ListPlus />
        Save as test case
      </Button>
      {open && (
        <SaveCaseDialog
          prompt={prompt}
          input={input}
          answer={answer}
          onSaved={setSavedAs}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
