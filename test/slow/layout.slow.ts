import { testFamily } from '../cases/reference';

testFamily('layout', ({ slow }) => slow);
