import type { Metadata } from 'next';
import { SetPassword } from '@/components/account/set-password';
import { readSession } from '@/components/api/server';

export const metadata: Metadata = { title: 'Set your password' };

export default async function SetPasswordPage() {
  return <SetPassword oidc={(await readSession()).oidc} />;
}
