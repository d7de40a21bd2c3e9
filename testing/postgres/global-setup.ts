import { openDatabase } from '@/db/open';
import { MIGRATIONS } from '@/lib/server/package-files';
import { startCluster } from './cluster';
import { queryPostgres, urlOf } from './query';

/** One server for the whole run, with a migrated database that each test's own is copied from. */
export default async function setUp(project) {
  const cluster = await startCluster();
  await queryPostgres(cluster.url, 'CREATE DATABASE migrated');
  await (await openDatabase({ url: urlOf(cluster.url, 'migrated'), migrations: MIGRATIONS })).close();
  project.provide('postgres', cluster.url);
  return cluster.remove;
}
