import { Skeleton } from '@/components/ui/skeleton';
import { Waiting } from '@/components/ui/waiting';

const LINES = ['w-11/12', 'w-4/5', 'w-full', 'w-2/3', 'w-5/6'];

export function Progress() {
  return (
    <div className="space-y-4 p-4">
      <Waiting>Summarizing and checking the result…</Waiting>
      <Skeleton className="h-5 w-1/2" />
      {LINES.map((width) => (
        <Skeleton key={width} className={width} />
      ))}
    </div>
  );
}
