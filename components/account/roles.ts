import type { Role } from '@/lib/auth/actor';

export const ROLE_LABELS: Record<Role, string> = {
  viewer: 'Viewer',
  author: 'Author',
  reviewer: 'Reviewer',
  admin: 'Admin',
};

export const ROLE_RIGHTS: Record<Role, string> = {
  viewer: 'Reads the library and runs released prompts.',
  author: 'As a viewer, and writes drafts and schemas.',
  reviewer: "As an author, and reviews other people's changes.",
  admin: 'As a reviewer, and manages people and settings.',
};
