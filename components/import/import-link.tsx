import { Import } from 'lucide-react';
import { useHasRole } from '@/components/account/use-role';
import { buttonStyles } from '@/components/ui/button-styles';
import { Link } from '@/components/ui/link';

export function ImportLink() {
  if (!useHasRole('author')) return null;
  return (
    <Link href="/library/import" className={buttonStyles({})}>
      <Import />
      Import from Langfuse
    </Link>
  );
}
