import { type ComponentProps, type ComponentType, lazy, Suspense, useId, useRef, useState } from 'react';
import type { TooltipBubbleProps } from './tooltip-bubble';

const OPEN_AFTER_MS = 250;
/** Long enough for the pointer to cross to the bubble. */
const CLOSE_AFTER_MS = 120;

// Placing a bubble takes much code, and most visits show none. If it cannot be fetched, the page must live on.
const Bubble = lazy<ComponentType<TooltipBubbleProps>>(() =>
  import('./tooltip-bubble').then(
    ({ TooltipBubble }) => ({ default: TooltipBubble }),
    () => ({ default: () => null }),
  ),
);

/** Explains a button on hover, on focus and on a tap. Spread `trigger` on it, and render `tooltip` beside it. */
export function useTooltip(content: string | undefined) {
  const id = useId();
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  // Otherwise the next content would pop up unasked.
  if (anchor && !content) setAnchor(null);
  if (!content) return {};

  function showAt(element: HTMLElement | null, afterMs = 0) {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => setAnchor(element), afterMs);
  }
  const leave = () => showAt(null, CLOSE_AFTER_MS);

  const trigger: ComponentProps<'button'> = {
    'aria-describedby': id,
    onPointerEnter: ({ currentTarget, pointerType }) =>
      pointerType === 'touch' || showAt(currentTarget, OPEN_AFTER_MS),
    onPointerLeave: ({ pointerType }) => pointerType === 'touch' || leave(),
    onFocus: ({ currentTarget }) => showAt(currentTarget),
    onBlur: () => showAt(null),
    onClick(event) {
      // Also stops a submit.
      event.preventDefault();
      showAt(event.currentTarget);
    },
  };
  const tooltip = (
    <>
      <span id={id} hidden>
        {content}
      </span>
      {anchor && (
        <Suspense>
          <Bubble
            anchor={anchor}
            content={content}
            onClose={() => setAnchor(null)}
            onPointerEnter={() => showAt(anchor)}
            onPointerLeave={leave}
          />
        </Suspense>
      )}
    </>
  );
  return { trigger, tooltip };
}
