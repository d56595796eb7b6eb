export type * from './basics';
export type * from './buildable';
export type * from './code-check';
export type * from './loads';
export type * from './project';
export type * from './result';
export type * from './structure';
export type * from './study';
