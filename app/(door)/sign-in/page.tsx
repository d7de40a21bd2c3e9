import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import { SignIn } from '@/components/account/sign-in';
import { readSession } from '@/components/api/server';
import { localPath } from '@/lib/auth/local-path';

export const metadata: Metadata = { title: 'Sign in' };

export default async function SignInPage(props: { searchParams: Promise<Record<string, unknown>> }) {
  const { next, error } = await props.searchParams;
  const session = await readSession();
  if (session.user) redirect(localPath(next));
  return <SignIn session={session} next={localPath(next)} oidcError={error ? String(error) : undefined} />;
}
