import { driftSimulation } from './drift-simulation';

const TRIALS = 5000;
const { riseAtRelease, riseInService, steadyAfterRelease, steadyFirstVersion } = driftSimulation(1);

const scenarios = {
  'Rise at a release, after 500 requests, within 150': riseAtRelease(500),
  'Rise at a release, after 2,000 requests, within 150': riseAtRelease(2000),
  'Rise in service, after 2,000 requests, within 150': riseInService(2000),
  'Rise in service, after 2,000 requests, within 200': riseInService(2000, 200),
  'Steady for 10,000 after a release, after 500 requests': steadyAfterRelease(500),
  'Steady for 10,000 after a release, after 2,000 requests': steadyAfterRelease(2000),
  'Steady for 10,000, first version': steadyFirstVersion(),
};

for (const [name, run] of Object.entries(scenarios))
  console.log(`${name}: ${(100 * run(TRIALS)).toFixed(2)}% alerted`);
