import { testFamily } from './reference';

testFamily(
  'tolerances',
  ({ method, name }) => method === 'auto' || (method !== 'scenario-generation' && name.startsWith('two-bar')),
);
