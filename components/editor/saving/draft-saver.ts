import { ApiError } from '@/components/api/api-error';
import { callApi } from '@/components/api/browser';
import type { Change } from '@/lib/gate/changes/change';
import { type DraftState, edited, merged, sendableFields, settled, stateOf } from './draft-state';
import { type FieldName, type Form, fieldAt, patchOf } from './form';

/** A save that hangs would otherwise hold back every later one. */
const TIMEOUT_MS = 20_000;

/** Holds what is typed and brings it to the server, one request at a time. It never drops text by itself. */
export class DraftSaver {
  private state: DraftState;
  private readonly listeners = new Set<() => void>();
  private turn: Promise<unknown> = Promise.resolve();
  private unanswered: Form[] = [];

  constructor(change: Change) {
    this.state = stateOf(change);
  }

  readonly read = () => this.state;

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  edit<Name extends FieldName>(field: Name, value: Form[Name]): void {
    this.set(edited(this.state, field, value));
  }

  choose(field: FieldName, whose: 'mine' | 'theirs'): void {
    if (whose === 'mine') this.set(settled(this.state, field));
    else this.edit(field, this.state.saved[field]);
  }

  dismissArrival(): void {
    this.set({ ...this.state, arrival: undefined });
  }

  /** Takes in a reading of the change that was made elsewhere on the page. */
  receive(change: Change): Promise<void> {
    return this.inTurn(async () => this.merge(change));
  }

  /** Sends all that can be sent. It does not reject: the state tells what is left, and why. */
  save(): Promise<void> {
    return this.inTurn(async () => {
      try {
        if (this.unanswered.length > 0) this.merge(await this.call('GET'));
        for (
          let fields = sendableFields(this.state);
          fields.length > 0;
          fields = sendableFields(this.state)
        ) {
          await this.send(fields);
        }
        if (this.state.failure) this.set({ ...this.state, failure: undefined });
      } catch (error) {
        const late = new Error('The server took too long to answer.');
        this.set({ ...this.state, failure: error instanceof ApiError ? error : late });
      }
    });
  }

  private async send(fields: FieldName[]): Promise<void> {
    const { form, change } = this.state;
    const parts = fields.map((field) => patchOf(form, field)).map((part) => 'patch' in part && part.patch);
    try {
      const answer = await this.call('PATCH', Object.assign({ revision: change.revision }, ...parts));
      this.unanswered = [];
      const accepted = Object.fromEntries(fields.map((field) => [field, form[field]]));
      this.set({ ...this.state, change: answer, saved: { ...this.state.saved, ...accepted } });
    } catch (error) {
      if (error instanceof ApiError && ['conflict', 'validation_error', 'too_large'].includes(error.code)) {
        return this.takeRefusal(error, fields, form);
      }
      if (!this.unanswered.includes(form)) this.unanswered.push(form);
      throw error;
    }
  }

  private async takeRefusal(error: ApiError, fields: FieldName[], sent: Form): Promise<void> {
    const { code, message, details } = error;
    if (code === 'conflict' && !details.some(({ path }) => fieldAt(path))) {
      const before = this.state.change;
      this.merge(await this.call('GET'));
      // With nothing new to explain it, sending again would only be refused again.
      if (this.state.change === before) throw error;
      return;
    }

    const within = (field: FieldName) => details.filter(({ path }) => fieldAt(path) === field);
    const named = fields.filter((field) => within(field).length > 0);
    // The refusal names none of them, so sending one alone will tell which is at fault.
    if (named.length === 0 && fields.length > 1) return this.send(fields.slice(0, 1));

    const refused = { ...this.state.refused };
    for (const field of named.length > 0 ? named : fields) {
      if (this.state.form[field] !== sent[field]) continue;
      refused[field] = named.length > 0 ? within(field) : [{ path: details[0]?.path ?? field, message }];
    }
    this.set({ ...this.state, refused });
  }

  private merge(change: Change): void {
    const known = this.state.change;
    const ended = known.status === 'open' && change.status !== 'open';
    if (change.revision <= known.revision && !ended) return;
    this.set(merged(this.state, change, this.unanswered));
    this.unanswered = [];
  }

  private call(method: 'GET' | 'PATCH', body?: unknown): Promise<Change> {
    return callApi(`/changes/${this.state.change.id}`, {
      method,
      body,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(work);
    this.turn = done;
    return done;
  }

  private set(state: DraftState): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
