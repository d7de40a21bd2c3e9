import type { ReactNode } from 'react';
import { cn } from '@/components/ui/cn';
import { Table } from '@/components/ui/table';

export type Column<Row> = [heading: string, cell: (row: Row) => ReactNode];

interface FigureTableProps<Row> {
  label: string;
  rows: Row[];
  keyOf: (row: Row) => string;
  /** The first names the row, and the rest are figures. */
  columns: [Column<Row>, ...Column<Row>[]];
  className?: string;
}

/** A table of numbers that fills a card. */
export function FigureTable<Row>({ label, rows, keyOf, columns, className }: FigureTableProps<Row>) {
  const [[nameHeading, name], ...figures] = columns;
  return (
    <Table label={label} className={cn('max-h-108 rounded-t-none border-0 px-1', className)}>
      <thead className="sticky top-0 z-10 bg-surface">
        <tr>
          <th scope="col">{nameHeading}</th>
          {figures.map(([heading]) => (
            <th key={heading} scope="col" className="text-right">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={keyOf(row)}>
            <th scope="row" className="wrap-anywhere min-w-36 font-normal">
              {name(row)}
            </th>
            {figures.map(([heading, figure]) => (
              <td key={heading} className="whitespace-nowrap text-right tabular-nums">
                {figure(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

/** A figure beside a bar of its share. */
export function ShareBar({ part, whole, children }: { part: number; whole: number; children: ReactNode }) {
  return (
    <span className="inline-flex items-center gap-2">
      {children}
      <span aria-hidden className="h-1.5 w-12 overflow-hidden rounded-full bg-selected max-sm:hidden">
        <span
          className="block h-full bg-accent-solid"
          style={{ width: `${whole > 0 ? (100 * part) / whole : 0}%` }}
        />
      </span>
    </span>
  );
}
