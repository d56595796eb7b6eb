import { testFamily } from './reference';

testFamily('large-displacement', () => true);
