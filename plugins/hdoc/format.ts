import { defineFormat } from '../../kit/index.js';
import { doing } from '../../lib/book/publication/progress.js';
import { findRessources } from './findRessources.js';
import { HDOC_OPTIONS, zipHdoc } from './zipHdoc.js';

export const hdoc = defineFormat({
  name: 'hdoc',
  description: 'Write NAME.hdoc for each document',
  output: 'NAME.hdoc',
  options: HDOC_OPTIONS,
  chain: (options) => [doing('finding resources', findRessources()), doing('packing', zipHdoc(options))],
});
