import { testFamily } from './reference';

testFamily('robust-loads', ({ method, name, study }) =>
  name.startsWith('nishioka')
    ? study === 'present' || (study === 'top-middle' && method === 'smoothing-apg')
    : method === 'auto' || name.includes('two-bar'),
);
testFamily('feasible-directions', ({ method }) => ['nfda', 'nfdna'].includes(method));
