export const PASSWORD = 'plums in the icebox';

export const secretOf = (link) => new URL(link).hash.slice(1);

/** A `call` that sends the cookies which an answer set, as a browser would. */
export function browserAfter(app, answer) {
  const cookie = answer.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  return (method, path, body, headers = {}) =>
    app.anonymous(method, path, body, { headers: { cookie, ...headers } });
}

/** Invites someone and has them accept, the slow and real way. */
export async function join(app, email, role) {
  const { id, link } = (await app.call('POST', '/users', { email, role })).body;
  const answer = await app.anonymous('POST', '/set-password', { secret: secretOf(link), password: PASSWORD });
  return { id, answer, browser: browserAfter(app, answer) };
}

export const signIn = (app, email, password = PASSWORD, headers = {}) =>
  app.anonymous('POST', '/session', { email, password }, { headers });

export async function auditTrail({ services }, subject) {
  const events = await services.db.orm.select().from(services.db.tables.auditEvents);
  return events.filter((event) => event.subject === subject).map((event) => event.action);
}
