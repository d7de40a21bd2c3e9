import type { Route } from '../route';
import { resolveRoutes } from './resolve';
import { summarizerRoutes } from './summarizer';

export const ROUTES: Route[] = [...summarizerRoutes, ...resolveRoutes];
