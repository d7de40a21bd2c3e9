import { describeGate, gateSchema } from '@/lib/gate/reviews/describe-gate';
import { inboxOf, inboxSchema } from '@/lib/gate/reviews/inbox';
import {
  commentRequestSchema,
  reviewChange,
  reviewRequestSchema,
  reviewSchema,
} from '@/lib/gate/reviews/review-change';
import { route } from '../route';
import { changeParams } from './changes';

export const reviewRoutes = [
  route({
    method: 'get',
    path: '/changes/{id}/gate',
    summary: 'Read what a change has, and what still blocks its release',
    access: 'viewer',
    params: changeParams,
    response: gateSchema,
    handle: ({ services, actor, params }) => describeGate(services, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/changes/{id}/reviews',
    summary: 'Approve a change, or request changes to it',
    access: 'reviewer',
    params: changeParams,
    body: reviewRequestSchema,
    response: reviewSchema,
    status: 201,
    handle: ({ services, actor, params, body }) => reviewChange(services, actor, params.id, body),
  }),
  route({
    method: 'post',
    path: '/changes/{id}/comments',
    summary: 'Comment on a change',
    access: 'author',
    params: changeParams,
    body: commentRequestSchema,
    response: reviewSchema,
    status: 201,
    handle: ({ services, actor, params, body }) =>
      reviewChange(services, actor, params.id, { ...body, decision: 'comment' }),
  }),
  route({
    method: 'get',
    path: '/inbox',
    summary: 'List the changes that wait for your approval',
    access: 'viewer',
    response: inboxSchema,
    handle: ({ services, actor }) => inboxOf(services, actor),
  }),
];
