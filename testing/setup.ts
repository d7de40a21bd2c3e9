import fc from 'fast-check';
import { isProductSetting } from './environment';

fc.configureGlobal({ seed: 20_261_220, numRuns: 200 });

for (const name of Object.keys(process.env).filter(isProductSetting)) delete process.env[name];
