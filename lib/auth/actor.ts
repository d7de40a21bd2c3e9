/** Each role can do all that those before it can. */
export const ROLES = ['viewer', 'author', 'reviewer', 'admin'] as const;

export type Role = (typeof ROLES)[number];

/** The signed-in person, or the owner of the token, on whose behalf something is done. */
export interface Actor {
  id: string;
  email: string;
  name: string;
  role: Role;
}

export function hasRole(actor: Pick<Actor, 'role'>, least: Role): boolean {
  return ROLES.indexOf(actor.role) >= ROLES.indexOf(least);
}
