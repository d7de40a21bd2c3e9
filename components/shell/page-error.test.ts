import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Loaded } from '@/components/api/loaded';
import { readAnswer } from '@/components/api/read-answer';
import { PageError } from './page-error';

const AWAY = 'Promptgate cannot reach its database, so nothing was changed.';

const errorOf = (status, code, message) =>
  readAnswer(Response.json({ code, message, request_id: 'r-1' }, { status })).catch((error) => error);

/** Of an error on the server, Next.js gives the browser only the digest: the error's own, or else a hash. */
const pageFor = ({ digest = '4081729' }) =>
  renderToStaticMarkup(createElement(PageError, { error: { digest }, retry() {} }));

test('a page that the server cannot draw without the database says that it is away', async () => {
  const page = pageFor(await errorOf(503, 'unavailable', AWAY));
  expect(page).toMatch(/cannot reach its database.*Nobody has been signed out.*Try again/);
  expect(page).not.toContain('digest');
});

test('any other fault of a page gives the digest to look for in the log', async () => {
  expect(pageFor(await errorOf(500, 'unknown', 'Broken.'))).toMatch(/could not be shown.*4081729/);
});

test("a page that is already open shows the API's own words for the outage", async () => {
  const query = { error: await errorOf(503, 'unavailable', AWAY) };
  const part = renderToStaticMarkup(createElement(Loaded, { query }));
  expect(part).toMatch(/cannot reach its database, so nothing was changed.*Try again.*r-1/);
});
