import { testFamily } from './reference';

testFamily('feasible-directions', ({ method, name }) => method === 'auto' && !name.endsWith('shape'));
testFamily(
  'robust-loads',
  ({ method, name, study }) =>
    name.startsWith('nishioka') && study !== 'present' && ['auto', 'compliance-sdp'].includes(method),
);
