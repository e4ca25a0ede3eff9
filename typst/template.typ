// The look of a PDF. Copy this file, with any files of the folder `template` that you want to change, or define just the
// functions that you want otherwise.
// Each function gets its options as named strings, and its content last.

// The document calls some of these, and a template that imports this file may call any.
#import "/gulp-hdoc/fitting.typ": breaking, fit-columns, fit-listing, items-of, picture-size, shrunk
#import "/gulp-hdoc/looks.typ": capitals, framed, lettered, look-at, set-out, spaced
#import "/gulp-hdoc/pages.typ": anchor, index-place, linked, page-of, page-ranges, running-heads, set-mark
#import "/gulp-hdoc/tags.typ": no-picture, tagged-contents, tagged-entry, tagged-heading

#import "template/theme.typ": *
#import "template/blocks.typ": *
#import "template/book.typ": *
#import "template/boxes.typ": *
#import "template/code.typ": *
#import "template/contents.typ": *
#import "template/equations.typ": *
#import "template/front.typ": *
#import "template/headings.typ": *
#import "template/index.typ": *
#import "template/lists.typ": *
#import "template/media.typ": *
#import "template/paging.typ": *
#import "template/styles.typ": *
#import "template/tables.typ": *
#import "template/words.typ": *
