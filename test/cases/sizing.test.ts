import { testFamily } from './reference';

const NAMED = ['sqp', 'fdipa', 'fdipa-sdp', 'optimality-criteria', 'frame-nsdp'];

testFamily('sizing', ({ method, slow }) => !slow && ['auto', ...NAMED].includes(method));
testFamily('frames', ({ method, slow }) => !slow && ['auto', ...NAMED].includes(method));
testFamily(
  'feasible-directions',
  ({ method, name }) => NAMED.includes(method) || (method === 'auto' && name.endsWith('shape')),
);
