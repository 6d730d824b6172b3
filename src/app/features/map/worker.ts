export { lineages } from '../../../engine/algorithms/registry.ts';
