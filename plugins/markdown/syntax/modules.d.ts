declare module 'markdown-it-abbr';
declare module 'markdown-it-deflist';
declare module 'markdown-it-emoji';
declare module 'markdown-it-footnote';
declare module 'markdown-it-mark';
declare module 'markdown-it-sub';
declare module 'markdown-it-sup';
