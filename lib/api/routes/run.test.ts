import { describe, expect, test } from 'vitest';
import { ARTICLE, SUMMARY, TIP_SCHEMA } from '@/testing/samples';
import { seedRelease } from '@/testing/seed-release';
import { startApp } from '@/testing/start-app';

const STRUCTURED = { schema_ref: 'tip.v1', new_schema: TIP_SCHEMA };
const TIP = { reasoning: 'It is flat.', answer: 'cycle' };

async function startWith(fields, options = { model: true }) {
  const app = await startApp(options);
  await seedRelease(app.services.db, fields);
  return {
    ...app,
    run: (input = { city: 'Oslo' }) => app.call('POST', '/run/travel/prod/tips/latest', { input }),
    validate: (output) => app.call('POST', '/validate/travel/prod/tips/latest', { output }),
  };
}

describe('run', () => {
  test('sends the examples and the value unchanged, and gives text as {text}', async () => {
    const app = await startWith({ examples: [{ user: 'Rome {{raw}}', assistant: 'Walk.' }] });
    const city = String.raw`<i>"R&D"</i> $& $1 C:\new {{other}} {# x`;
    app.mock.reply({ text: 'Cycle.' });

    expect((await app.run({ city })).body.result).toEqual({ text: 'Cycle.' });
    expect(app.mock.requests[0].messages.map((turn) => turn.content)).toEqual([
      'Rome {{raw}}',
      'Walk.',
      `Give one tip for ${city}.`,
    ]);
  });

  test.each([
    [{}, 'city'],
    [{ city: 'Oslo', town: 'Bergen' }, 'town'],
    [{ city: 'x'.repeat(10_000) }, 'token_budget'],
  ])('refuses a bad input (%#) without a call', async (input, named) => {
    const app = await startWith({});
    const { status, body } = await app.run(input);
    expect([status, body.status, app.mock.requests]).toEqual([400, 'validation_error', []]);
    expect(body.message).toContain(named);
  });

  test('a specific target is served by that model alone', async () => {
    const app = await startWith({ model_target: 'claude-opus-5-5' });
    app.mock.reply({ error: 529 });
    expect((await app.run()).body.status).toBe('unknown');
    expect(new Set(app.mock.requests.map((request) => request.model))).toEqual(new Set(['claude-opus-5-5']));
  });

  test.each([
    [{ model_target: 'absent' }, { model: true }, 'No configured model serves the target absent'],
    [{}, {}, 'No model is configured'],
  ])('says when no model can serve (%#)', async (fields, options, message) => {
    const app = await startWith(fields, options);
    expect((await app.run()).body.message).toContain(message);
  });
});

describe('enforcement', () => {
  const json = JSON.stringify(TIP);

  test.each([
    ['native', '*', json, 'conforms to this JSON Schema'],
    ['prohibition', '*', json, 'Write nothing before or after'],
    [
      'field_by_field',
      '*',
      json,
      '- reasoning (string, required): Why.\n- answer ("walk" | "cycle", required)',
    ],
    ['anchor', '*', `Oslo is compact.\nRESULT:\n${json}`, 'RESULT:'],
    ['partial_fill', '*', json, '"reasoning": <string>,\n  "answer": <"walk" | "cycle">'],
    ['partial_fill', 'claude-haiku-4-5', json.slice('{"reasoning":'.length), '"reasoning": <string>'],
  ])('%s on %s', async (enforcement, model_target, text, wording) => {
    const app = await startWith({ ...STRUCTURED, enforcement, model_target });
    app.mock.reply({ text });

    expect((await app.run()).body).toMatchObject({ result: TIP, meta: { attempts: [{ outcome: 'ok' }] } });
    const [{ system, body, messages }] = app.mock.requests;
    expect(system).toMatch(/^You are a travel guide\.\n\n/);
    expect(system).toContain(wording);
    expect(system).toMatch(/"reasoning".*"answer"/s);
    expect(messages.at(-1).role).toBe(model_target === '*' ? 'user' : 'assistant');
    const native = body.output_config?.format.schema.properties;
    expect(native && Object.keys(native)).toEqual(
      enforcement === 'native' ? ['reasoning', 'answer'] : undefined,
    );
  });

  test('a schema for one string is met by plain text', async () => {
    const app = await startWith({
      schema_ref: 'mode.v1',
      new_schema: { type: 'string', enum: ['walk', 'cycle'] },
    });
    app.mock.reply({ text: 'Drive' }, { text: 'walk\n' });
    expect((await app.run()).body.result).toEqual({ text: 'walk' });
    expect(app.mock.requests[0].system).toMatch(/\nwalk\ncycle$/);
  });
});

describe('validate', () => {
  test('parses and checks an output with no model configured', async () => {
    const app = await startWith(STRUCTURED, {});
    expect((await app.validate(`\`\`\`json\n${JSON.stringify(TIP)}\n\`\`\``)).body.result).toEqual(TIP);
    expect((await app.validate('{"answer": "walk"}')).body).toMatchObject({
      status: 'invalid_output',
      details: [{ path: '/reasoning' }],
    });
  });

  test('grounds a summary when it is given the article, and says so when it is not', async () => {
    const { call } = await startApp();
    const output = JSON.stringify({ ...SUMMARY, claims: [{ claim: 'Free.', support: 'It cost nothing' }] });
    const validate = async (input) =>
      (await call('POST', '/validate/summarizer/prod/article/latest', { output, input })).body;

    expect((await validate({ article_text: ARTICLE })).result.claims[0].support).toBeNull();
    expect((await validate(undefined)).meta.warnings).toEqual([expect.stringContaining('not looked up')]);
  });
});
