/**
 * Who may call each route, written apart from the routes so that a change to either is noticed.
 * A rule is `public` or the least role. ` +limited` adds tokens that are limited to one environment,
 * in that environment; ` +any` adds them whatever their environment.
 * Paths are below /api/v1. lib/api/access.test.ts fails for a route that is missing here.
 */
export const ROUTE_ACCESS = {
  // Summarizer
  'POST /summarize': 'public +limited',
  'GET /summarizer': 'public',
  'POST /documents/extract': 'public +any',

  // Accounts
  'GET /session': 'public',
  'POST /session': 'public',
  'DELETE /session': 'public',
  'POST /oidc/start': 'public',
  'GET /oidc/callback': 'public',
  'POST /setup/check': 'public',
  'POST /setup': 'public',
  'POST /set-password/check': 'public',
  'POST /set-password': 'public',
  'GET /account': 'viewer',
  'PATCH /account': 'viewer',
  'PUT /account/password': 'viewer',
  'GET /tokens': 'viewer',
  'POST /tokens': 'viewer',
  'DELETE /tokens/{id}': 'viewer',
  'GET /users': 'admin',
  'POST /users': 'admin',
  'PATCH /users/{id}': 'admin',
  'POST /users/{id}/password-link': 'admin',
  'GET /visitor-access': 'admin',
  'PUT /visitor-access': 'admin',

  // Library
  'GET /resolve/{agent}/{environment}/{variant}/{version}': 'viewer +limited',
  'POST /run/{agent}/{environment}/{variant}/{version}': 'viewer +limited',
  'POST /validate/{agent}/{environment}/{variant}/{version}': 'viewer +limited',
  'POST /playground/{agent}/{environment}/{variant}/{version}': 'viewer',
  'GET /events': 'viewer +any',
  'GET /prompts': 'viewer',
  'GET /prompts/{agent}/{variant}': 'viewer',
  'GET /prompts/{agent}/{variant}/versions/{version}': 'viewer',
  'GET /providers': 'viewer',
  'PUT /providers/{provider}/budget': 'admin',
  'POST /providers/{provider}/test': 'admin',
  'GET /openapi.json': 'public',
  'GET /ready': 'public',

  // Schemas
  'GET /schemas': 'viewer',
  'POST /schemas': 'author',
  'POST /schemas/check': 'viewer',
  'GET /schemas/{name}': 'viewer',
  'POST /schemas/{name}/validate': 'viewer',

  // Changes
  'GET /starters': 'viewer',
  'GET /changes': 'viewer',
  'POST /changes': 'author',
  'GET /changes/{id}': 'viewer',
  'PATCH /changes/{id}': 'author',
  'POST /changes/{id}/close': 'author',
  'POST /changes/{id}/inspect': 'viewer',
  'POST /changes/{id}/playground': 'author',

  // Suites
  'GET /suites/{agent}/{variant}': 'viewer',
  'PUT /suites/{agent}/{variant}': 'author',
  'POST /suites/{agent}/{variant}/cases': 'author',
  'POST /suites/{agent}/{variant}/import': 'author',
  'GET /suites/{agent}/{variant}/export': 'viewer',
  'GET /changes/{id}/test-estimate': 'viewer',
  'POST /changes/{id}/test-runs': 'author',
  'GET /prompts/{agent}/{variant}/versions/{version}/test-estimate': 'viewer',
  'POST /prompts/{agent}/{variant}/versions/{version}/test-runs': 'author',
  'GET /prompts/{agent}/{variant}/test-runs': 'viewer',
  'GET /test-runs/{id}': 'viewer',
  'GET /test-runs/{id}/results': 'viewer',
  'POST /test-runs/{id}/cancel': 'author',

  // The gate
  'GET /changes/{id}/gate': 'viewer',
  'POST /changes/{id}/reviews': 'reviewer',
  'POST /changes/{id}/comments': 'author',
  'GET /inbox': 'viewer',
  'POST /changes/{id}/release': 'author',
  'POST /promotions': 'author',
  'GET /rollbacks/preview': 'viewer',
  'POST /rollbacks': 'reviewer',
  'GET /prompts/{agent}/{variant}/versions/{version}/deprecation/preview': 'viewer',
  'POST /prompts/{agent}/{variant}/versions/{version}/deprecation': 'reviewer',
  'GET /policies': 'viewer',
  'PATCH /policies/{environment}': 'admin',

  // Health
  'GET /telemetry': 'viewer',
  'GET /prompts/{agent}/{variant}/telemetry': 'viewer',
  'GET /requests/{request_id}': 'viewer',
  'GET /prompts/{agent}/{variant}/capture': 'admin',
  'PUT /prompts/{agent}/{variant}/capture': 'admin',
  'DELETE /prompts/{agent}/{variant}/capture': 'admin',
  'GET /captures/{id}': 'admin',
  'DELETE /captures/{id}': 'admin',
  'POST /captures/{id}/test-case': 'admin',
  'GET /alerts': 'viewer',
  'POST /alerts/{id}/accept': 'reviewer',
  'GET /metrics': 'viewer',

  // Webhooks
  'GET /webhooks': 'admin',
  'POST /webhooks': 'admin',
  'PATCH /webhooks/{id}': 'admin',
  'DELETE /webhooks/{id}': 'admin',
  'POST /webhooks/{id}/test': 'admin',
  'GET /webhook-deliveries': 'admin',
  'POST /webhook-deliveries/{id}/redeliver': 'admin',

  // Langfuse
  'POST /imports/langfuse/preview': 'author',
  'POST /imports/langfuse': 'author',
  'GET /../public/v2/prompts': 'viewer +limited',
  'GET /../public/v2/prompts/{name}': 'viewer +limited',
  'POST /../public/v2/prompts': 'viewer +any',
  'PATCH /../public/v2/prompts/{name}': 'viewer +any',
  'DELETE /../public/v2/prompts/{name}': 'viewer +any',

  // Audit
  'GET /audit': 'reviewer',
  'GET /audit/export': 'reviewer',
  'GET /audit/verify': 'reviewer',
};
