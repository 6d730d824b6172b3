export { editDocument } from '../../engine/document/edit.ts';
export { editQuery } from '../../engine/query/edit.ts';
export { analyseCrosses } from '../../engine/study/crosses.ts';
export { exerciseFor, findBadCase } from '../../engine/study/search.ts';
export { profileOf } from '../../engine/study/verdict.ts';
export { measureAll } from '../../engine/study/measure.ts';
export { repairExample } from '../../engine/study/repair-example.ts';
export { playGame } from '../../engine/study/game.ts';
