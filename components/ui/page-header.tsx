import type { ReactNode } from 'react';

interface PageHeaderProps {
  title: string;
  /** Beside the title. */
  badges?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, badges, description, actions }: PageHeaderProps) {
  return (
    <div className="mb-4 flex shrink-0 flex-wrap items-start justify-between gap-x-4 gap-y-2">
      <div className="min-w-0 flex-1 basis-64">
        <div className="flex flex-wrap items-center gap-x-2">
          <h1 className="wrap-anywhere font-semibold text-lg tracking-tight">{title}</h1>
          {badges}
        </div>
        {description && <div className="wrap-anywhere text-muted">{description}</div>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </div>
  );
}
