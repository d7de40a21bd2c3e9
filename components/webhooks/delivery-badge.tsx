import { Check, Clock, RotateCw, X } from 'lucide-react';
import { Badge } from '@/components/ui/badge';
import type { Delivery } from '@/lib/webhooks/delivery';

const LOOKS = {
  delivered: { label: 'Delivered', tone: 'success', icon: Check },
  failed: { label: 'Failed', tone: 'danger', icon: X },
  pending: { label: 'Queued', tone: 'neutral', icon: Clock },
  retrying: { label: 'Retrying', tone: 'warning', icon: RotateCw },
} as const;

export function DeliveryBadge({ delivery: { status, attempts } }: { delivery: Delivery }) {
  const {
    label,
    tone,
    icon: Icon,
  } = LOOKS[status === 'pending' && attempts.at(-1)?.error ? 'retrying' : status];
  return (
    <Badge tone={tone} className="align-middle">
      <Icon /> {label}
    </Badge>
  );
}
