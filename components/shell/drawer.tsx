import { Dialog } from '@/components/ui/dialog';
import { Sidebar } from './sidebar';

export function Drawer({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Navigation" hideTitle placement="drawer" onClose={onClose}>
      <Sidebar onChoose={onClose} />
    </Dialog>
  );
}
