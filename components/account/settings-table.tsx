import type { ReactNode } from 'react';
import { cn } from '@/components/ui/cn';
import { Table } from '@/components/ui/table';

interface SettingsTableProps {
  label: string;
  /** All but the last, which holds each row's actions. */
  columns: string[];
  children: ReactNode;
}

/** On a phone each row wraps under its first cell, so that its actions are never scrolled out of sight. */
export function SettingsTable({ label, columns, children }: SettingsTableProps) {
  return (
    <Table label={label}>
      <thead className="max-md:hidden">
        <tr>
          {columns.map((column) => (
            <th key={column}>{column}</th>
          ))}
          <th>
            <span className="sr-only">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody
        className={cn(
          '[&_td]:whitespace-nowrap [&_th]:wrap-anywhere [&_th]:font-normal md:[&_td:last-child]:text-right',
          'max-md:*:flex max-md:*:flex-wrap max-md:*:items-center max-md:*:py-1.5 max-md:*:first:border-t-0!',
          'max-md:[&_:is(th,td)]:py-0.5! max-md:[&_td:last-child]:px-1! max-md:[&_td]:pr-0! max-md:[&_th]:w-full',
        )}
      >
        {children}
      </tbody>
    </Table>
  );
}
