import { changeSchema, getChange } from '@/lib/gate/changes/change';
import { closeChange } from '@/lib/gate/changes/close-change';
import { createDraft } from '@/lib/gate/changes/create-draft';
import { draftSchema } from '@/lib/gate/changes/draft';
import { draftEditSchema, editDraft } from '@/lib/gate/changes/edit-draft';
import { changeListSchema, changeQuerySchema, findChanges } from '@/lib/gate/changes/list-changes';
import { idParams } from '../id-params';
import { route } from '../route';

export const changeParams = idParams('a change');

export const changeRoutes = [
  route({
    method: 'get',
    path: '/changes',
    summary: 'List changes, newest first',
    access: 'viewer',
    query: changeQuerySchema,
    response: changeListSchema,
    handle: ({ services, query }) => findChanges(services, query),
  }),
  route({
    method: 'post',
    path: '/changes',
    summary: 'Open a draft of a new version',
    access: 'author',
    body: draftSchema,
    response: changeSchema,
    status: 201,
    handle: ({ services, actor, body }) => createDraft(services.db, actor, body),
  }),
  route({
    method: 'get',
    path: '/changes/{id}',
    summary: 'Read a change',
    access: 'viewer',
    params: changeParams,
    response: changeSchema,
    handle: ({ services, params }) => getChange(services.db, params.id),
  }),
  route({
    method: 'patch',
    path: '/changes/{id}',
    summary: 'Edit a draft',
    access: 'author',
    params: changeParams,
    body: draftEditSchema,
    response: changeSchema,
    handle: ({ services, actor, params, body }) => editDraft(services.db, actor, params.id, body),
  }),
  route({
    method: 'post',
    path: '/changes/{id}/close',
    summary: 'Close a change without releasing it',
    access: 'author',
    params: changeParams,
    response: changeSchema,
    handle: ({ services, actor, params }) => closeChange(services.db, actor, params.id),
  }),
];
