import { htmlBytes } from '../../base/xml/serialize.js';
import { element } from '../../base/xml/tree.js';
import { languageAttributes } from '../../book/pages/document.js';
import type { Version } from './manifest.js';

const FILLING = 'html,body,iframe{display:block;width:100%;height:100%;margin:0;border:0}';

interface Launch {
  version: Version;
  lang: string;
  title: string;
  /** URLs: of the home page, and of the scripts that put the pages in a frame. */
  home: string;
  scripts: string[];
}

/** The page that a platform opens. */
export function launchPage({ version, lang, title, home, scripts }: Launch): Buffer {
  const head = element('head', {}, [
    element('meta', { charset: 'utf-8' }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('meta', { name: 'hdoc-scorm', content: version }),
    element('title', {}, [title]),
    element('link', { rel: 'icon', href: 'data:,' }),
    element('style', {}, [FILLING]),
    ...scripts.map((src) => element('script', { src, defer: '' })),
  ]);
  const body = element('body', {}, [element('noscript', {}, [element('a', { href: home }, [title])])]);
  const { 'xml:lang': _, ...language } = languageAttributes(lang);
  return htmlBytes(element('html', language, [head, body]));
}
