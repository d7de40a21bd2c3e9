import { useState } from 'react';
import { SecretDialog } from '@/components/account/secret-dialog';
import { callApi } from '@/components/api/browser';
import { FormDialog } from '@/components/api/form-dialog';
import { Input, Select } from '@/components/ui/controls';
import { Field } from '@/components/ui/field';
import { EVENT_LABELS, EVENTS } from '@/lib/webhooks/events';
import type { Webhook } from '@/lib/webhooks/webhook';

export const FORMAT_LABELS = { json: 'Signed JSON', slack: 'Slack message' };

const SLACK_URL = /^\s*https:\/\/hooks\.slack\.com\/services\//;

type Form = Pick<Webhook, 'name' | 'format' | 'events'> & { url: string };

function obstacleIn({ name, url, events }: Form, isNew: boolean): string | undefined {
  if (!name.trim()) return 'Give the webhook a name.';
  if (isNew && !url.trim()) return 'Give the URL to send to.';
  return events.length === 0 ? 'Choose at least one event.' : undefined;
}

/** Edits `webhook`, or creates one. */
export function WebhookDialog({ webhook, onClose }: { webhook?: Webhook; onClose: () => void }) {
  const [form, setForm] = useState<Form>({
    name: webhook?.name ?? '',
    url: '',
    format: webhook?.format ?? 'json',
    events: webhook?.events ?? [...EVENTS],
  });
  const [secret, setSecret] = useState<string>();
  const { name, url, format, events } = form;
  const edit = (fields: Partial<Form>) => setForm({ ...form, ...fields });

  if (secret) {
    return (
      <SecretDialog title="The signing secret" kind="secret" secret={secret} onClose={onClose}>
        {format === 'slack'
          ? 'Slack does not need it. Any other receiver can check each signature with it.'
          : 'Give it to a Standard Webhooks library in your receiver, to check each signature.'}
      </SecretDialog>
    );
  }
  const body = { ...form, url: url.trim() || undefined };
  const [method, path] = webhook
    ? (['PATCH', `/webhooks/${webhook.id}`] as const)
    : (['POST', '/webhooks'] as const);
  return (
    <FormDialog
      title={webhook ? 'Edit webhook' : 'New webhook'}
      submitLabel={webhook ? 'Save' : 'Create webhook'}
      disabledReason={obstacleIn(form, !webhook)}
      submit={() => callApi<{ secret?: string }>(path, { method, body })}
      onDone={(answer) => (answer.secret ? setSecret(answer.secret) : onClose())}
      onClose={onClose}
    >
      <Field label="Name">
        {(control) => (
          <Input
            {...control}
            autoComplete="off"
            maxLength={100}
            value={name}
            onChange={(event) => edit({ name: event.target.value })}
          />
        )}
      </Field>
      <Field
        label="URL"
        hint={
          webhook
            ? 'Leave it empty to keep the present one.'
            : 'It is kept as a secret: only its host is shown again.'
        }
      >
        {(control) => (
          <Input
            {...control}
            dir="ltr"
            inputMode="url"
            autoComplete="off"
            spellCheck={false}
            placeholder={webhook?.host ?? 'https://'}
            value={url}
            onChange={({ target: { value } }) =>
              edit({ url: value, format: SLACK_URL.test(value) ? 'slack' : format })
            }
          />
        )}
      </Field>
      <Field label="Format">
        {(control) => (
          <Select
            {...control}
            options={FORMAT_LABELS}
            value={format}
            onValueChange={(next) => edit({ format: next })}
          />
        )}
      </Field>
      <fieldset className="grid grid-cols-2 gap-x-3">
        <legend className="mb-1 font-medium text-xs">Events</legend>
        {EVENTS.map((type) => (
          <label key={type} className="flex h-7 items-center gap-2">
            <input
              type="checkbox"
              className="size-4 accent-accent"
              checked={events.includes(type)}
              onChange={({ target }) =>
                edit({
                  events: target.checked ? [...events, type] : events.filter((other) => other !== type),
                })
              }
            />
            {EVENT_LABELS[type]}
          </label>
        ))}
      </fieldset>
    </FormDialog>
  );
}
