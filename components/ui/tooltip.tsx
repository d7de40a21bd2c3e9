'use client';

import { Tooltip as Primitive } from 'radix-ui';
import type { ReactElement } from 'react';

interface TooltipProps extends Pick<Primitive.TooltipProps, 'open' | 'onOpenChange'> {
  /** May come and go: the child stays mounted, and so keeps its focus. */
  content: string | undefined;
  children: ReactElement;
}

export function Tooltip({ content, children, ...state }: TooltipProps) {
  return (
    <Primitive.Provider delayDuration={250}>
      <Primitive.Root {...state}>
        <Primitive.Trigger asChild>{children}</Primitive.Trigger>
        {content && (
          <Primitive.Portal>
            <Primitive.Content
              sideOffset={6}
              collisionPadding={8}
              className="z-50 max-w-64 rounded-md bg-ink px-2 py-1 text-page text-xs shadow-md"
            >
              {content}
            </Primitive.Content>
          </Primitive.Portal>
        )}
      </Primitive.Root>
    </Primitive.Provider>
  );
}
