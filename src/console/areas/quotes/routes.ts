import type { Area } from '../../shared/area.js';

export const area: Area = { nav: [], routes: [] };
