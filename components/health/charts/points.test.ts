import { expect, test } from 'vitest';
import { describeMarkers, markLabel, pointsOf } from './points';

const at = (time) => `2031-05-01T${time}:00.000Z`;
const marker = (fields) => ({
  kind: 'release',
  prompt: 'travel/tips',
  version: '1.1.0',
  environment: 'prod',
  ...fields,
});

test('each marker belongs to the one span that it fell in', () => {
  const series = ['09:00', '10:00', '11:00'].map((time) => ({ start: at(time) }));
  const markers = ['09:59', '10:00', '10:30', '11:45'].map((time) => marker({ at: at(time) }));
  expect(pointsOf({ series, markers }).map((point) => point.markers.length)).toEqual([1, 2, 1]);
});

test('markers that coincide are told once for each version', () => {
  const shipped = [marker({ environment: 'dev' }), marker({})];
  expect(describeMarkers([...shipped, marker({ kind: 'rollback' })])).toEqual([
    'Released travel/tips 1.1.0 in dev, prod',
    'Rolled back travel/tips 1.1.0 in prod',
  ]);
  expect(markLabel(shipped, false)).toBe('1.1.0');
  expect(markLabel(shipped, true)).toBe('travel/tips 1.1.0');
  expect(markLabel([...shipped, marker({ prompt: 'travel/visas' })], true)).toBe('×2');
});
