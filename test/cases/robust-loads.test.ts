import { testFamily } from './reference';

testFamily('robust-loads', ({ study }) => study === 'present');
