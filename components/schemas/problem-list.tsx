import { Callout } from '@/components/ui/callout';
import type { Problem } from '@/lib/errors/app-error';

export function ProblemList({ title, problems }: { title: string; problems: Problem[] }) {
  return (
    <Callout tone="danger" title={title}>
      <ul className="mt-1 flex flex-col gap-1">
        {problems.map(({ path, message }) => (
          <li key={path + message}>
            {path && <code className="mr-1.5 font-medium text-ink">{path}</code>} {message}
          </li>
        ))}
      </ul>
    </Callout>
  );
}
