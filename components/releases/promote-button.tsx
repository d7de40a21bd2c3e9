'use client';

import { useMutation } from '@tanstack/react-query';
import { ArrowRight } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useRefusal } from '@/components/account/use-role';
import { callApi } from '@/components/api/browser';
import { ErrorNotice } from '@/components/api/error-notice';
import { openChangesPath } from '@/components/changes/list/use-open-changes';
import { referenceOf } from '@/components/library/reference-of';
import { changeHref } from '@/components/shell/hrefs';
import { Button } from '@/components/ui/button';
import type { ButtonLook } from '@/components/ui/button-styles';
import { Dialog } from '@/components/ui/dialog';
import type { Change } from '@/lib/gate/changes/change';
import type { ChangeList } from '@/lib/gate/changes/list-changes';
import type { Environment } from '@/lib/library/environments';
import type { PromptId } from '@/lib/library/reference';
import { NEXT_ENVIRONMENT } from './next-environment';

interface PromoteButtonProps extends PromptId {
  version: string;
  /** Where the version is released now. From prod there is nowhere to go, so nothing is shown. */
  from: Environment;
  look?: ButtonLook;
}

async function promotionOf(props: PromoteButtonProps, to: Environment): Promise<number> {
  const { version, from } = props;
  // Asked now rather than read from the page, which may not show what a colleague has just opened.
  const { changes } = await callApi<ChangeList>(openChangesPath(props));
  const open = changes.find((change) => change.target === to && change.version === version);
  const body = { ref: referenceOf(props, from, version), to };
  return (open ?? (await callApi<Change>('/promotions', { method: 'POST', body }))).id;
}

/** Goes to the change that promotes a version to the next environment, opening one if there is none. */
export function PromoteButton(props: PromoteButtonProps) {
  const router = useRouter();
  const refusal = useRefusal('author', 'promote a version');
  const promote = useMutation({
    mutationFn: (to: Environment) => promotionOf(props, to),
    onSuccess: (id) => router.push(changeHref(id)),
  });
  if (props.from === 'prod') return null;
  const to = NEXT_ENVIRONMENT[props.from];
  return (
    <>
      <Button
        {...props.look}
        disabledReason={promote.isPending ? 'Opening the promotion…' : refusal}
        onClick={() => promote.mutate(to)}
      >
        Promote to {to}
        <ArrowRight />
      </Button>
      {promote.error && (
        <Dialog title="The promotion was not opened" onClose={promote.reset}>
          <div className="px-4 pt-1 pb-4">
            <ErrorNotice error={promote.error} />
          </div>
        </Dialog>
      )}
    </>
  );
}
