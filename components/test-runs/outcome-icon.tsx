import { CircleCheck, CircleX, TriangleAlert } from 'lucide-react';
import { cn } from '@/components/ui/cn';
import type { Trial } from '@/lib/suites/runs/score';

const LOOKS = {
  pass: { Icon: CircleCheck, word: 'Passed', colour: 'text-success' },
  fail: { Icon: CircleX, word: 'Failed', colour: 'text-danger' },
  error: { Icon: TriangleAlert, word: 'Error', colour: 'text-warning' },
};

export function OutcomeIcon({ outcome, className }: { outcome: Trial['outcome']; className?: string }) {
  const { Icon, word, colour } = LOOKS[outcome];
  return <Icon role="img" aria-label={word} className={cn(colour, className)} />;
}
