'use client';

import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { Button } from './button';
import { cn } from './cn';

const PLACEMENTS = {
  center: 'inset-x-3 top-[10dvh] mx-auto max-h-[84dvh] max-w-lg rounded-xl border bg-surface',
  wide: 'inset-x-3 top-[5dvh] mx-auto max-h-[90dvh] max-w-5xl rounded-xl border bg-surface',
  drawer: 'inset-y-0 left-0 w-72 max-w-[85vw] border-r bg-canvas',
};

interface DialogProps {
  title: string;
  /** Leaves the title to screen readers, for content that is its own heading. */
  hideTitle?: boolean;
  placement?: keyof typeof PLACEMENTS;
  onClose: () => void;
  children: ReactNode;
}

/** A modal that is open while it is rendered, so that its code can be loaded on demand. */
export function Dialog({ title, hideTitle, placement = 'center', onClose, children }: DialogProps) {
  // Radix returns the focus only to a trigger of its own, and a shortcut has none.
  const opener = useRef<Element | null>(null);

  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 bg-scrim motion-safe:animate-appear" />
        <Primitive.Content
          aria-describedby={undefined}
          className={cn(
            'fixed z-40 flex flex-col overflow-hidden shadow-2xl outline-none motion-safe:animate-appear',
            PLACEMENTS[placement],
          )}
          onOpenAutoFocus={() => {
            opener.current = document.activeElement;
          }}
          onCloseAutoFocus={() => {
            if (opener.current instanceof HTMLElement) opener.current.focus();
          }}
        >
          <Primitive.Title className={hideTitle ? 'sr-only' : 'px-4 py-3 font-semibold text-base'}>
            {title}
          </Primitive.Title>
          {children}
          <Button
            variant="ghost"
            size="icon"
            aria-label="Close"
            className="absolute top-2 right-2"
            onClick={onClose}
          >
            <X />
          </Button>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
