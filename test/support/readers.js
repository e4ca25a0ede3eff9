import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { start } from './cli.js';
import { folder, REPO } from './files.js';

export const saved = ({ bytes }) => path.join(folder({ 'book.epub': bytes }), 'book.epub');

/** Runs a program that has to succeed, and gives what it printed. */
export async function printedBy(...command) {
  const { status, output } = await start(REPO, command).finished;
  assert.equal(status, 0, output);
  return output;
}

export async function assertEpubcheck(book) {
  const java = ['java', '-Xss8m', '-XX:TieredStopAtLevel=1', '-jar', '/usr/share/java/epubcheck.jar'];
  assert.match(await printedBy(...java, saved(book)), /No errors or warnings/);
}

/** The lines that MuPDF sets, each with its page and its edges, and its complaints about the CSS. */
export async function inMupdf(book) {
  const file = saved(book);
  const log = await printedBy('mutool', 'draw', '-q', '-F', 'stext.json', '-o', `${file}.json`, file);
  const { pages } = JSON.parse(readFileSync(`${file}.json`));
  const lines = pages.flatMap(({ blocks }, page) =>
    blocks
      .flatMap((block) => block.lines ?? [])
      .map(({ text, bbox: { x, y, w } }) => ({ text: text.trim(), page, left: x, right: x + w, top: y })),
  );
  const line = (start) =>
    lines.find(({ text }) => text.startsWith(start)) ??
    assert.fail(`no "${start}" in ${lines.map(({ text }) => text).join('|')}`);
  return { lines, line, faults: log.match(/.*css.*/gi) ?? [] };
}
