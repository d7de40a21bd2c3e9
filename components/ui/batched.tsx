'use client';

import { Fragment, type ReactNode, useState } from 'react';
import { Button } from './button';

interface BatchedProps<Item> {
  items: Item[];
  size: number;
  /** What is left to show, in the plural. */
  noun: string;
  children: (item: Item) => ReactNode;
}

/** Draws a list that never reorders a batch at a time, so that a huge one cannot freeze the page. */
export function Batched<Item>({ items, size, noun, children }: BatchedProps<Item>) {
  const [count, setCount] = useState(size);
  return (
    <>
      {items.slice(0, count).map((item, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an item's place is its identity.
        <Fragment key={index}>{children(item)}</Fragment>
      ))}
      {items.length > count && (
        <Button size="sm" className="m-2 font-sans" onClick={() => setCount(count + size)}>
          Show more {noun}
        </Button>
      )}
    </>
  );
}
